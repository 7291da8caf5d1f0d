import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {makeFolder, page} from '../../../../test/support/files.ts'
import {fakeGrammarServer} from '../../../../test/support/grammar-server.ts'
import {checkSite} from '../index.ts'
import {ruleName, ruleNames} from '../options/rule-levels.ts'
import {rules} from './index.ts'

async function findingsFor({lang = 'en', wrong, right, options, translations}, rule) {
  const grammar = rule === 'grammar' ? {server: (await fakeGrammarServer()).server} : undefined
  const files = Object.entries(translations ?? {}).map(([tag, messages]) => [`i18n/${tag}.json`, messages])
  const root = makeFolder({
    'langspell.config.json': translations ? {translations: 'i18n/*'} : {},
    'site/index.html': page(`<p>${wrong ?? right}</p>`, lang),
    ...Object.fromEntries(files)
  })
  return (await checkSite(`${root}/site`, {config: `${root}/langspell.config.json`, cache: false, grammar, ...options}))
    .findings
}

const cases = rules.flatMap(({id, cases}) => cases.map((each) => ({...each, id})))

describe.each(cases)('$id $kind', ({id, kind, examples}) => {
  test.each(examples.filter(({wrong}) => wrong))('finds $word', async (example) => {
    const found = (await findingsFor(example, id)).map((each) => [each.rule, each.kind, each.word, each.suggestions[0]])
    expect(found).toEqual([[id, kind, example.word, example.meant]])
  })
  test.each(examples.filter(({right}) => right))('passes $right', async (example) => {
    expect((await findingsFor(example)).filter(({rule}) => rule === id)).toEqual([])
  })
})

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8')

test('docs/rules.md has one row for each case, with its description and first example', () => {
  const code = (text) => (text ? `\`${text}\`` : '')
  const rows = cases.map(({id, kind, description, examples: [{word, meant}]}) => {
    const example = [word, meant].filter(Boolean).map(code).join(' → ')
    return `| ${[code(id), code(kind), description, example].join(' | ')} |`
  })
  expect(
    read('../../../../docs/rules.md')
      .split('## Levels')[0]
      .match(/^\| `.*/gm)
  ).toEqual(rows)
})

test('the option `rules` knows the same rules and kinds as the cases', () => {
  const own = cases
    .filter(({id}) => id !== 'plugin' && id !== 'grammar')
    .map(({id, kind}) => ruleName({rule: id, kind}))
  expect(new Set(ruleNames)).toEqual(new Set([...rules.map(({id}) => id), ...own]))
})
