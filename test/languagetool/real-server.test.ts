import {afterAll, beforeAll, expect, test} from 'vitest'
import {startLanguageTool} from '../../scripts/languagetool/start.mjs'
import {underlined, useBrowser} from '../support/browser.ts'
import {makeFolder, page, read} from '../support/files.ts'
import {hostProject} from '../support/hosts.ts'
import {openOverlay} from '../support/open-overlay.ts'
import {langspell, langspellJson, repository} from '../support/processes.ts'

const openProfile = useBrowser()
let languageTool: Awaited<ReturnType<typeof startLanguageTool>>
beforeAll(async () => {
  languageTool = await startLanguageTool()
}, 900_000)
afterAll(() => languageTool?.stop())

async function grammarIn(body, grammar = {}) {
  const config = {grammar: {server: languageTool.server, timeout: 100, ...grammar}}
  const root = makeFolder({'dist/index.html': page(body), 'langspell.config.json': config})
  const {findings, notices} = await langspellJson(root, ['dist'])
  expect(notices.filter(({rule}) => rule.includes('grammar'))).toEqual([])
  return findings.filter(({rule}) => rule === 'grammar')
}

test('the example has a slip in each of four languages', async () => {
  const {findings} = await langspellJson(repository, [
    'examples/grammar',
    '--no-cache',
    '--grammar',
    languageTool.server
  ])
  expect(findings.map(({rule, lang, word}) => `${rule} ${lang} ${word}`)).toEqual([
    'grammar en-GB have',
    'typo en-GB recieve',
    'grammar de einen neue Leseecke',
    'grammar fr rangé',
    'grammar es abre'
  ])
})

test('code, fragments, typography, style and spelling are quiet', async () => {
  const body = `<p>Use a <code>ssh</code> key, or an <code>git</code> hook.</p><ul><li>she</li><li>have lunch at noon</li></ul>
    <p lang="fr">Attention: la porte est ouverte!</p><p>We met Zorvel, and recieve the the post.</p>
    <p>Then we ate. Then we slept. Then we left. Then we came back (by train.</p>`
  expect(await grammarIn(body)).toEqual([])
})

test('a rule that is left out can be turned on', async () => {
  const body = '<p lang="fr">Attention: la porte est ouverte.</p>'
  expect(await grammarIn(body, {enable: ['FRENCH_WHITESPACE']})).toMatchObject([{kind: 'FRENCH_WHITESPACE'}])
})

test('a language with no dictionary here is checked too', async () => {
  expect(await grammarIn('<p lang="nl">Hij word morgen twintig jaar.</p>')).toMatchObject([{lang: 'nl'}])
})

test('doctor finds the server', async () => {
  const root = makeFolder({'dist/index.html': page('<p>Guten Tag allerseits.</p>', 'de-AT')})
  const {status, stdout} = await langspell(root, ['doctor', '--grammar', languageTool.server])
  expect([status, stdout]).toEqual([0, expect.stringMatching(/answers.*Grammar +de-AT/s)])
})

test.each([
  ['Eleventy', 'eleventy.config.js', 'eleventy', '(config) => void config.addPlugin(langspell)', [], 'index.njk'],
  ['Vite 8', 'vite.config.js', 'vite', '{plugins: [langspell()]}', ['build'], 'index.html'],
  ['Astro 5', 'astro.config.mjs', 'astro', '{integrations: [langspell()]}', ['build'], 'src/pages/index.astro']
])('%s reports a slip at its source line', async (host, file, entry, config, args, source) => {
  const {status, all} = await hostProject(host, {
    [file]: `import langspell from 'langspell/${entry}'\nexport default ${config}`,
    [source]: page('<p>Well, <em>she</em> have two cats.</p>'),
    'langspell.config.json': {grammar: {server: languageTool.server}, failOn: 'typo'}
  }).run(args)
  expect([status, all]).toEqual([0, expect.stringContaining(`${source}:2:23  have → has`)])
})

test("German's rules for errors made of right words are kept", async () => {
  expect(await grammarIn('<p lang="de">Wir gehen hin und wider in den Garten.</p>')).toMatchObject([{lang: 'de'}])
})

test('the overlay underlines a slip, and writes its correction', async () => {
  const {server, tab, badge, button} = await openOverlay(openProfile, '<p>She have two cats.</p>', {
    files: {'langspell.config.json': {grammar: {server: languageTool.server, timeout: 100}}}
  })
  await expect.poll(() => underlined(tab, 'grammar'), {timeout: 100_000}).toEqual(['have'])
  await badge.click()
  await button('Replace with has').click()
  await expect.poll(() => read(server.root, 'index.html')).toContain('She has two cats.')
})
