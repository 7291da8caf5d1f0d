import {expect, test} from 'vitest'
import {findingsIn} from './support/check.ts'
import {makeFolder, page, read, writeFiles} from './support/files.ts'
import {langspell} from './support/processes.ts'

const body = '<p>We recieve the the goods from Zorvel.</p><p>Wir freuen uns auf Ihren Besuch.</p>'

test.each([
  [{}, 'recieve error, the the error, Zorvel warn, Wir warn'],
  [{'typo/doubled-word': 'off', 'wrong-language': 'off'}, 'recieve error, Zorvel warn'],
  [{typo: 'off', 'typo/misspelling': 'warn', 'unknown-word': 'error'}, 'recieve warn, Zorvel error, Wir warn'],
  [{'unknown-word': 'off'}, 'recieve error, the the error, Wir warn'],
  [{typo: 'off', 'unknown-word': 'off'}, 'Wir warn']
])('rules: %j', async (rules, expected) => {
  const findings = await findingsIn(body, {rules})
  expect(findings.map(({word, severity}) => `${word.replace(/ freuen.*/, '')} ${severity}`).join(', ')).toBe(expected)
})

test('a kind without its rule is refused, with the name to use', async () => {
  await expect(findingsIn(body, {rules: {'doubled-word': 'off'}})).rejects.toThrow('did you mean "typo/doubled-word"')
})

test('each format and fix go by the levels', async () => {
  const text = 'We recieve goods from Zorvel.'
  const rules = {typo: 'off', 'unknown-word': 'error'}
  const root = makeFolder({'langspell.config.json': {rules}, 'a.md': text, 'dist/a.html': page(text)})
  for (const [format, shown] of Object.entries({
    text: /a\.md:1:23 {2}Zorvel.*unknown-word/,
    github: /^::error .*Zorvel/,
    sarif: /"level":"error"/,
    junit: /<failure type="unknown-word"/,
    html: /<code>unknown-word<\/code>, an error/
  }))
    expect(await langspell(root, ['--format', format])).toMatchObject({status: 1, stdout: expect.stringMatching(shown)})
  await langspell(root, ['fix', '--write'])
  expect(read(root, 'a.md')).toBe(text)
})

test('why explains a word that is reported, listed, hidden, skipped, right or not there', async () => {
  const root = makeFolder({
    'langspell.config.json': {},
    '.spelling/team.dic': 'Zorvel',
    'dist/old.html': page('It is definately so.')
  })
  await langspell(root, ['baseline'])
  const more = '<p>We painted the kitcehn for Zorvel at NASSA. Run <code>frobnicate</code>.</p><p lang="cy">Bore da</p>'
  writeFiles(root, {'dist/a.html': page(more)})
  for (const [word, answer] of Object.entries({
    kitcehn: /English \(en\), by a `lang`.*reported as typo\/misspelling.*Candidates: kitchen.*For a typo: /s,
    Zorvel: /accepted by the entry "Zorvel" in \.spelling\/team\.dic/,
    definately: /hidden by the baseline/,
    NASSA: /skipped for its capitals/,
    frobnicate: /it is in code/,
    bore: /goes unchecked: no dictionary/,
    painted: /it is in dictionary-en/,
    walrus: /in no text that was read/
  }))
    expect((await langspell(root, ['why', word])).stdout).toMatch(answer)
})
