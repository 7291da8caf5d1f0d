import {expect, onTestFinished, test, vi} from 'vitest'
import {checkSite, formatReport} from '../packages/core/src/index.ts'
import {makeFolder, page, read} from './support/files.ts'
import {langspell} from './support/processes.ts'

const typo = (index, lang, more = {}) => ({
  rule: 'typo',
  word: `wrod${index}`,
  lang,
  suggestions: ['word'],
  fix: 'word',
  confidence: 0.5 + (index % 50) / 100,
  reason: 'a slip',
  file: `${lang}/${index}.html`,
  line: 1,
  column: 1,
  context: {before: '', after: ''},
  ...more
})
const many = (count, make) => Array.from({length: count}, (_, index) => make(index))
const summary = {
  pages: 1,
  words: 1,
  redirects: 0,
  unchecked: [],
  languages: many(40, (index) => ({lang: `l${index}`, name: 'L', words: 1, pages: 1}))
}
const reportOf = (findings, notices = []) => ({version: 1, findings, notices, summary})

test.each(['typo', 'any'])(
  'the text report fits in 100 lines at failOn %s, and gives each language its share',
  (failOn) => {
    const report = reportOf(
      [
        ...many(500, (index) => typo(index, 'en')),
        typo(501, 'de'),
        ...many(300, (index) => typo(1000 + index, 'en', {rule: 'unknown-word'})),
        ...many(300, (index) => typo(2000 + index, 'fr', {rule: 'wrong-language', suggestions: ['en']}))
      ],
      many(50, (index) => ({rule: 'no-dictionary', message: `Notice ${index}`}))
    )
    const lines = formatReport(report, 'text', {failOn}).split('\n')
    expect(lines.length).toBeLessThan(96)
    expect(lines[1]).toMatch(/wrod\d*[49]9 /)
    expect(lines.join('\n')).toMatch(
      /wrod501.*And \d+ more \(en \d+\)\. Show all with `showAll: true`.*501 typos, 300 unmarked passages/s
    )
    expect(formatReport(report, 'text', {failOn, showAll: true}).match(/wrod\d+ → word/g).length).toBeGreaterThan(500)
  }
)

test('passages are summed up by cause, and their words are not listed as unknown', async () => {
  const banner = '<p>This page may be out of date, so please check again later.</p><h2>The</h2>'
  const english = [
    'We walked through the garden every morning.',
    'They brought their children with them.',
    'Nobody knows where the river ends.'
  ]
  const pages = [
    ...many(5, (index) => ({
      file: `fr/${index}.html`,
      content: page(`${banner}<p>${'Nous marchons dans le jardin chaque matin. '.repeat(9)}</p>`, 'fr')
    })),
    ...many(3, (index) => ({
      file: `de/guide/${index}.html`,
      content: page(english.map((text) => `<p>${text}</p>`).join(''), 'de')
    })),
    {file: 'a.html', content: page('<p>A page with one word of <i lang="fo">føroyskt</i> in it.</p>')},
    {file: 'b.html', content: page('<p>Góðan morgun</p>', 'fo')}
  ]
  const text = formatReport(await checkSite(pages, {config: false, cache: false}))
  expect(text.match(/.*looks English.*/g)).toEqual([
    expect.stringMatching(/de\/guide\/ {2}3 untranslated pages.*translate it/),
    expect.stringMatching(/fr\/0\.html.*on 5 pages.*add lang="en"/)
  ])
  expect(text).toContain('such as b.html')
  expect(text).not.toContain('The ×')
})

test('SARIF has what code scanning needs, and at most the 5,000 results that it keeps, with typos first', () => {
  const findings = [...many(5000, (index) => typo(index, 'en', {rule: 'unknown-word', fix: undefined})), typo(0, 'fr')]
  const [{tool, results}] = JSON.parse(formatReport(reportOf(findings), 'sarif')).runs
  expect(tool.driver.rules.every(({fullDescription, help}) => fullDescription.text && help.text)).toBe(true)
  expect(results).toHaveLength(5000)
  expect(results[0].partialFingerprints).not.toHaveProperty('primaryLocationLineHash')
  expect(results[0]).toMatchObject({
    ruleId: 'typo',
    locations: [{physicalLocation: {region: {startLine: 1, startColumn: 1, endLine: 1, endColumn: 6}}}],
    partialFingerprints: {'langspellSentenceHash/v1': expect.stringMatching(/^[\da-f]+:1$/)},
    fixes: [{artifactChanges: [{replacements: [{insertedContent: {text: 'word'}}]}]}]
  })
})

test('Actions gets ten annotations, and the job summary every finding as text', async () => {
  vi.stubEnv('GITHUB_STEP_SUMMARY', 'summary.md')
  onTestFinished(() => vi.unstubAllEnvs())
  const annotations = formatReport(reportOf([...many(30, (index) => typo(index, 'en')), typo(50, 'de')]), 'github')
  expect([annotations.match(/^::error/gm).length, annotations.includes('wrod50')]).toEqual([10, true])

  const root = makeFolder({'dist/a.html': page('<p>We recieve it | &lt;img&gt; @you.</p>'.repeat(15))})
  await langspell(root, ['dist'], {GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: 'summary.md'})
  expect(
    read(root, 'summary.md').match(/^\| typo\/misspelling \| recieve .*&#124; &#60;img&#62; &#64;you\. \|$/gm)
  ).toHaveLength(15)
})
