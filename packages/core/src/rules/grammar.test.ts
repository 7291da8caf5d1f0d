import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {checkPage} from '../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../test/support/files.ts'
import {agreement, fakeGrammarServer} from '../../../../test/support/grammar-server.ts'
import {codeFor} from '../grammar/ask.ts'
import langspell, {checkSite, formatReport} from '../index.ts'

const slip = '<p>She have two cats.</p>'
const grammarIn = ({findings}) => findings.filter(({rule}) => rule === 'grammar')

async function checkWith(body, rules = undefined, {grammar = {}, ...options} = {}, lang = 'en') {
  const fake = await fakeGrammarServer(rules)
  const report = await checkPage(page(body, lang), {...options, grammar: {server: fake.server, ...grammar}})
  return {fake, report, words: grammarIn(report).map(({word}) => word)}
}

test('sends prose alone, with a stand-in for all else, and a repeated paragraph once', async () => {
  const body = `<p>Run <code>secret one</code>  or\n<span lang="de">geheim</span> to gar&shy;den.</p><pre>secret</pre>
    <p spellcheck="false">a secret thing</p><p>The key is SECRET_12 here.</p><p>Home</p>${slip}${slip}
    <!-- langspell:disable --><p>Another secret thing.</p>`
  const {fake, words} = await checkWith(body, undefined, {ignoreLanguages: ['de'], ignorePatterns: [/SECRET_\d+/]})
  expect(fake.sent()).toBe('Run Xyz or Xyz to garden.\n\nThe key is Xyz here.\n\nShe have two cats.')
  expect(words).toEqual(['have', 'have'])
})

test("sends each passage under the server's code for its language, also with no dictionary", async () => {
  const passages = {
    'en-GB': 'We are here.',
    'en-IE': 'So are we.',
    'fr-CA': 'Nous voici.',
    sk: 'Sme tu.',
    ja: 'ここにいます。',
    cs: 'Jsme tady.'
  }
  const body = Object.entries(passages).map(([lang, text]) => `<p lang="${lang}">${text}</p>`)
  const {fake, report} = await checkWith(body.join(''))
  expect(fake.checks.map(({language}) => language).sort()).toEqual(['en', 'en-GB', 'fr', 'ja-JP', 'sk-SK'])
  expect(report.notices.filter(({rule}) => rule === 'no-grammar')).toMatchObject([
    {lang: 'cs', message: expect.stringContaining('2 words in 1 paragraph')}
  ])
})

test('a finding is at its place, whatever was written before it', async () => {
  const {server} = await fakeGrammarServer([{...agreement, pattern: /h[aá]ve/g}])
  const piece = fc.constantFrom(
    '🎉 ',
    '&amp; ',
    'caf&eacute; ',
    '\r\n',
    '\n   ',
    '<em>so</em> ',
    '<code>x  y</code> ',
    'gar&shy;den ',
    'cafe\u0301 ',
    '<br>',
    '<!-- -->',
    '<i lang="fr">oui</i> ',
    '&#x1F389; '
  )
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(piece), {minLength: 5}),
      fc.constantFrom('have', 'h&#97;v&#101;', 'ha<b>ve'),
      async (leads, word) => {
        const content = page(leads.map((lead) => `<p>${lead.join('')}and so she ${word} two cats.</p>`).join('\n'))
        const lines = content.split(/\r?\n/)
        const written = grammarIn(await checkPage(content, {grammar: {server}})).map(({line, column, end}) =>
          lines[line - 1].slice(column - 1, (end?.column ?? column + 4) - 1)
        )
        expect(written).toEqual(leads.map(() => word))
      }
    ),
    {seed: 1, numRuns: 8}
  )
})

test.each([
  ['style', {issueType: 'style'}, slip],
  ['punctuation', {category: 'PONCTUATION_VIRGULE'}, slip],
  ['spelling', {id: 'MORFOLOGIK_RULE_EN_US'}, slip],
  ['a rule that looks across paragraphs', {id: 'EN_WORD_COHERENCY'}, slip],
  ['a change of marks alone', {suggestion: 'have,'}, slip],
  ['a word beside code', {}, '<p>She have <code>two</code> cats.</p>'],
  ['a word beside an unknown one', {}, '<p>She have zorvels.</p>'],
  ['a name', {pattern: /the Moon/g}, '<p>We saw the Moon rise.</p>'],
  ['one of our own findings', {pattern: /the the/g}, '<p>We saw the the cat.</p>'],
  ['a quotation marked sic', {}, '<p>She have [sic] two cats.</p>'],
  ['a word that a comment ignores', {}, `<!-- langspell:ignore have -->${slip}`]
])('leaves out %s', async (_, rule, body) => {
  const {fake, words} = await checkWith(body, [{...agreement, ...rule}])
  expect([fake.sent().match({...agreement, ...rule}.pattern).length, words]).toEqual([1, []])
})

test.each([
  [{grammar: {disable: ['GRAMMAR']}}, []],
  [{grammar: {disable: ['GRAMMAR'], enable: ['HE_VERB_AGR']}}, ['have']],
  [{grammar: {enable: ['STYLE']}}, ['have', 'two']],
  [{words: ['she have']}, []],
  [{words: ['they have']}, ['have']]
])('%j leaves %j', async (options, expected) => {
  const style = {pattern: /two/g, id: 'NUMBERS', category: 'STYLE', issueType: 'style'}
  expect((await checkWith(slip, [agreement, style], options)).words).toEqual(expected)
})

test('a suspect word gives way to a grammar finding', async () => {
  const rules = [{pattern: /returns/g, id: 'MD_BASEFORM', suggestion: 'return'}]
  const {report} = await checkWith('<p>It will returns the value of the field.</p>', rules)
  expect(report.findings.map(({rule}) => rule)).toEqual(['grammar'])
})

test('a habit is one entry, which says how to turn its rule off', async () => {
  const {report} = await checkWith(['cats', 'dogs', 'hens'].map((pets) => `<p>She have two ${pets}.</p>`).join('\n'))
  expect(grammarIn(report).map(({isHabit}) => isHabit)).toEqual([true, true, true])
  for (const format of ['text', 'github', 'sarif', 'junit', 'html'])
    expect(formatReport(report, format).match(/HE_VERB_AGR\S* to \W*(?:code>)?grammar\.disable/g), format).toHaveLength(
      1
    )
})

test("a server's message stays text", async () => {
  const {report} = await checkWith(slip, [{...agreement, message: '<b>Mind</b>\n::error::\x1b[2J'}])
  for (const format of ['text', 'github', 'html']) expect(formatReport(report, format)).toContain('Mind')
  expect(formatReport(report, 'text') + formatReport(report, 'github')).not.toMatch(/\p{Cc}\[|^\s*::error::/mu)
  expect(formatReport(report, 'html')).not.toContain('<b>Mind')
})

test('a second run sends only what changed, wherever the rest has moved', async () => {
  const fake = await fakeGrammarServer()
  const options = {config: false, cache: makeFolder(), grammar: {server: fake.server}}
  await checkSite({file: 'a.html', content: page(slip)}, options)
  const report = await checkSite({file: 'b.html', content: page(`<p>The garden is green.</p>${slip}`)}, options)
  expect(fake.checks.map(({text}) => text)).toEqual(['She have two cats.', 'The garden is green.'])
  expect(grammarIn(report)).toMatchObject([{file: 'b.html', word: 'have', suggestions: ['has']}])
})

test('the rehype plugin gives a message, and asks once for files that it gets together', async () => {
  const fake = await fakeGrammarServer()
  const options = {config: false, cache: false, grammar: {server: fake.server}}
  const processor = unified().use(rehypeParse).use(langspell, options)
  const files = [new VFile(page(slip)), new VFile(page(slip))]
  await Promise.all(files.map((file) => processor.run(processor.parse(file), file)))
  expect(files[1].messages).toMatchObject([{ruleId: 'grammar', actual: 'have', expected: ['has'], line: 2, column: 8}])
  expect(fake.checks).toHaveLength(1)
})

test('Portuguese and Valencian are sent as the variety that their spelling takes', () => {
  const codes = ['pt', 'pt-PT', 'pt-BR', 'pt-AO', 'ca-ES', 'ca-ES-valencia']
  const languages = new Map([...codes.map((code) => [code, code]), ['ca', 'ca-ES']])
  const tags = ['pt', 'pt-PT', 'pt-AO', 'pt-CV', 'ca', 'ca-valencia']
  expect(tags.map((tag) => codeFor(tag, languages)).join(' ')).toBe('pt-BR pt-PT pt-AO pt ca-ES ca-ES-valencia')
})

test("a rule is not taken for a speller by the word 'spelling' in its id", async () => {
  const ids = ['HIN_UND_WIDER_SPELLING_RULE', 'FR_SPELLING_RULE', 'GERMAN_SPELLER_RULE', 'MORFOLOGIK_RULE_PT']
  const rules = ids.map((id) => ({...agreement, id}))
  const {report} = await checkWith(slip, rules)
  expect(grammarIn(report).map(({kind}) => kind)).toEqual([ids[0]])
})

test('only code hides a finding beside it, and in Japanese only right beside it', async () => {
  const rules = [{...agreement, pattern: /She have|見れる/g}]
  const body = `<p lang="fr">Il dit <span lang="en">She have</span> souvent</p><p>She have <code>x</code> here.</p>
    <p lang="ja"><code>x</code>を使います。ここで見れる。</p><p lang="ja">ここに<code>x</code>が見れる。</p>`
  const {report} = await checkWith(body, rules)
  expect(grammarIn(report).map(({word, context}) => context.before.slice(-3) + word)).toEqual([
    expect.stringContaining('She have'),
    'ここで見れる'
  ])
})

test.each([
  ['A_NNS', /a (?:bounds|results)/g, 'We add a bounds check as a results of it.', 'a results'],
  ['AGREEMENT_SENT_START', /\b(?:is|needs)\b/g, 'The list of our pages is long. These pages needs work.', 'needs'],
  ['HAVE_PART_AGREEMENT', /render|went/g, 'We have it render what we have went for.', 'went'],
  ['THEIR_IS', /[Tt]heir/g, 'Their staff change their A records.', 'Their']
])('%s is left out where it has misread a word', async (id, pattern, text, slip) => {
  expect((await checkWith(`<p>${text}</p>`, [{id, pattern}])).words).toEqual([slip])
})
