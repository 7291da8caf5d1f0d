import {appendFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import Ajv from 'ajv'
import {checkSite, formatReport} from 'langspell'
import {expect, test} from 'vitest'
import {useBrowser} from './support/browser.ts'
import {makeFolder, page, read} from './support/files.ts'
import {langspell, langspellJson} from './support/processes.ts'

const openProfile = useBrowser()
const options = {config: false, cache: false}
const hostileFile = '::error a,b%0A<img src=x>\x1b[2J\n##[group].html'
const hostileText =
  '::set-output \x1b[31m ##[error] &lt;/script&gt;&lt;img src=x onerror=alert(1)&gt; ]]&gt; \u202e \x9b \ufffe we recieve it'
const hostileReport = () =>
  checkSite({file: hostileFile, content: page(`<p>${hostileText}</p><p lang="\x1b[1m&#10;::x">text</p>`)}, options)

const site = {
  'web/dist/a b.html': page('<p>Ask Vexatron.</p><p lang="fo">morgun</p><footer>We recieve letters.</footer>'),
  'web/dist/b.html': page('<p lang="fr">Orvique</p><footer>We recieve letters.</footer>'),
  'web/src/footer.njk': '\n<footer>We recieve letters.</footer>'
}

test('annotations come by themselves in Actions, once for each source line, by the path in the repository', async () => {
  const root = makeFolder(site)
  const env = {GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root}
  const {stdout} = await langspell(path.join(root, 'web'), ['dist', '--source', 'src'], env)
  expect(stdout.split('\n').filter((line) => line.startsWith('::'))).toEqual([
    '::error file=web/src/footer.njk,line=2,col=12,title=langspell typo::"recieve" is a typo (a known misspelling); did you mean "receive"? [typo/misspelling]',
    expect.stringMatching(/^::warning title=langspell no-dictionary::There is no dictionary for Faroese/)
  ])
  expect(JSON.parse((await langspell(root, ['web/dist', '--format', 'json'], env)).stdout).version).toBe(1)
})

test('SARIF is valid by its schema', async () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')
  const formats = {
    uri: (text) => URL.canParse(text),
    'uri-reference': /^[\w\-.~:/?#@!$&'()*+,;=%]*$/,
    'date-time': true
  }
  const validate = new Ajv({strict: false, unicodeRegExp: false, validateSchema: false, formats}).compile({
    ...schema,
    id: undefined,
    $schema: undefined
  })
  const root = makeFolder(site)
  await langspell(root, ['web/dist', '--reporter', 'sarif:out/a.sarif'])
  const log = JSON.parse(read(root, 'out/a.sarif'))
  for (const each of [log, JSON.parse(formatReport(await hostileReport(), 'sarif'))])
    expect([validate(each), validate.errors]).toEqual([true, null])
  expect(validate({...log, version: '2'})).toBe(false)
  expect(log.runs[0].results[0]).toMatchObject({
    ruleId: 'typo',
    level: 'error',
    locations: [{physicalLocation: {artifactLocation: {uri: 'web/dist/a%20b.html'}, region: {startLine: 2}}}]
  })
})

test('JUnit is well-formed XML with right totals', async () => {
  const tab = await (await openProfile()).newPage()
  const seen = await tab.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'text/xml')
      const totals = ['tests', 'failures', 'skipped'].map((name) => Number(parsed.documentElement.getAttribute(name)))
      const counted = ['testcase', 'failure', 'skipped'].map((name) => parsed.querySelectorAll(name).length)
      return {
        totals,
        counted,
        isBroken: parsed.querySelector('parsererror') !== null,
        text: parsed.querySelector('failure').textContent
      }
    },
    formatReport(await hostileReport(), 'junit')
  )
  expect(seen).toMatchObject({
    totals: seen.counted,
    isBroken: false,
    text: expect.stringContaining('onerror=alert(1)> ]]>')
  })
})

test.each(['text', 'json', 'github', 'sarif', 'junit', 'html'])(
  "in %s, a site's text and file names cannot act",
  async (format) => {
    const output = formatReport(await hostileReport(), format, {showUnknown: true})
    expect(output).toContain('recieve')
    expect(output).not.toMatch(/(?![\n\t])\p{Cc}|\u202e|##\[/u)
    const commands = output.split('\n').filter((line) => line.trim().startsWith('::'))
    expect(
      commands.filter(
        (line) => format !== 'github' || !/^::\w+ (?:file=[^,:]+,line=\d+,col=\d+,)?title=langspell [\w-]+::/.test(line)
      )
    ).toEqual([])
  }
)

test('JSON gives back the very text', async () => {
  const report = await hostileReport()
  expect(JSON.parse(formatReport(report, 'json'))).toEqual(report)
})

test('the HTML report stands alone, filters, and gathers ticked words', async () => {
  const root = makeFolder({...site, 'web/dist/c.html': page(`<p>${hostileText}</p>`)})
  await langspell(root, ['web/dist', '--format', 'html', '--output', 'report.html'])
  const tab = await (await openProfile()).newPage()
  const events = []
  tab.on('request', (request) => events.push(request.url())).on('console', (message) => events.push(message.text()))
  const url = pathToFileURL(path.join(root, 'report.html')).href
  await tab.goto(url)
  expect(await tab.locator('section h2').allInnerTexts()).toEqual(['Typos 1', expect.stringMatching(/^Unknown words/)])
  expect(await tab.locator('table').innerText()).toMatch(/English.*French.*Faroese.*no dictionary/s)

  await tab.getByLabel('Vexatron').check()
  await tab.getByLabel('Filter').fill('orvique')
  expect(await tab.locator('.entry:visible b').allInnerTexts()).toEqual(['Orvique'])
  await tab.getByLabel('Orvique').check()
  expect(await tab.locator('#ticked .count').innerText()).toBe('2')
  expect([events, await tab.locator('img').count()]).toEqual([[url], 0])
})

test('in the HTML report, languages and rules filter, and ticks last, are in reach on a phone, and can be pasted', async () => {
  const root = makeFolder({
    'dist/index.html': page('<p>We recieve letters from Vexatron and Quorvet.</p>'),
    'dist/b.html': page('<p>Die Lieferrung kommt von Zorvel.</p>', 'de'),
    '.spelling/en.dic': 'Orvique'
  })
  await langspell(root, ['dist', '--format', 'html', '--output', 'report.html'])
  const tab = await (await openProfile({viewport: {width: 320, height: 568}})).newPage()
  await tab.goto(pathToFileURL(path.join(root, 'report.html')).href)
  const shown = (selector) => tab.locator(`${selector}:visible`).allInnerTexts()
  await tab.getByLabel('Vexatron').check()
  await tab.getByLabel('Language').selectOption({label: 'German (de)'})
  expect(await shown('.entry b')).toEqual(['Lieferrung', 'Zorvel'])
  await tab.getByLabel('Rule').selectOption('unknown-word')
  expect(await shown('nav a')).toEqual(['1 unknown word', 'What was checked'])
  await tab.getByLabel('Zorvel').check()

  await tab.reload()
  const {y, height} = await tab.getByText('Ticked words').boundingBox()
  expect([y + height <= 568, await tab.evaluate(() => document.documentElement.scrollWidth)]).toEqual([true, 320])
  await tab.getByText('Ticked words').click()
  for (const file of await shown('#lists code'))
    appendFileSync(path.join(root, file), await tab.getByRole('textbox', {name: file}).inputValue())
  const {findings} = await langspellJson(root, ['dist'])
  expect(findings.map(({word}) => word).sort()).toEqual(['Lieferrung', 'Quorvet', 'recieve'])
})

test.each(['sarif', 'junit'])('near misses come before the other unknown words in %s', async (format) => {
  const content = page('<p>We met Zqvorvelx in Londen Bridge.</p>')
  const text = formatReport(await checkSite({file: 'a.html', content}, {...options, suggestUnknown: true}), format)
  expect(text.indexOf('Londen')).toBeGreaterThan(-1)
  expect(text.indexOf('Londen')).toBeLessThan(text.indexOf('Zqvorvelx'))
})
