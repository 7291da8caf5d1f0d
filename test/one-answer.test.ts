import {expect, test} from 'vitest'
import {wordsOf} from './support/check.ts'
import {makeFolder, page, read} from './support/files.ts'
import {commitAll} from './support/git.ts'
import {langspell, langspellJson} from './support/processes.ts'

const english = {'langspell.config.json': {defaultLanguage: 'en'}}
const typosOf = ({findings}) => findings.filter(({rule}) => rule === 'typo').map(({word}) => word)
const [off, on] = ['Here we recieve on purpose.', 'It is definately so.']

test.each([
  ['a.md', `<!-- langspell:disable-next-line -->\n${off}\n\n${on}`],
  ['a.md', `${off} <!-- cspell:disable-line -->\n\n${on}`],
  ['a.md', `---\n# langspell:ignore recieve\n---\n${off}\n\n${on}`],
  ['a.md', `<p spellcheck="false">${off}</p>\n\n${on}`],
  ['a.mdx', `{/* langspell:disable */}\n\n${off}\n\n{/* langspell:enable */}\n\n${on}`],
  ['a.mdx', `<Note spellCheck={false}>${off}</Note>\n\n${on}`]
])('what %s turns off is off in a page that lost the switch: %j', async (name, text) => {
  const root = makeFolder({...english, [`src/${name}`]: text, 'dist/a.html': page(`<p>${off}</p><p>${on}</p>`)})
  for (const input of ['dist', `src/${name}`])
    expect(typosOf(await langspellJson(root, [input]))).toEqual(['definately'])
})

test('a comment in a code sample turns nothing off', async () => {
  const root = makeFolder({...english, 'a.md': `\`<!-- langspell:disable -->\`\n\n${on}`})
  expect(typosOf(await langspellJson(root, ['a.md']))).toEqual(['definately'])
})

const german = {
  'docs/de/a.md': 'Die Lieferrung kommt.',
  'docs/a.md': 'This is the page that we wrote for you and your team.'
}
test.each([
  [
    'Astro',
    {
      'astro.config.mjs':
        "export default {i18n: {defaultLocale: 'en', locales: ['en', {path: 'de', codes: ['de-DE']}]}}"
    },
    'de-DE'
  ],
  [
    'Starlight',
    {
      'astro.config.ts':
        "const locales = {root: {lang: 'en'}, de: {lang: 'de'}} as const\nexport default {integrations: [starlight({locales})]}"
    },
    'de'
  ],
  [
    'VitePress',
    {
      'docs/.vitepress/config.mts':
        "export default defineConfig({lang: 'en', locales: {root: {label: 'English'}, de: {...de}}})"
    },
    'de'
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.js':
        "module.exports = {i18n: {defaultLocale: 'en', locales: ['en', 'de'], localeConfigs: {de: {htmlLang: 'de-DE'}}}}"
    },
    'de-DE'
  ],
  ['Hugo', {'hugo.toml': '[languages.en]\n[languages.de]\ncontentDir = "docs/de"'}, 'de'],
  ['the folders', {}, 'de']
])('init takes the languages from %s', async (_, files, tag) => {
  const root = makeFolder({...german, ...files})
  expect((await langspell(root, ['init'])).stdout).toContain('The languages are from')
  const {defaultLanguage, pageLanguages} = JSON.parse(read(root, 'langspell.config.json'))
  expect({defaultLanguage, pageLanguages}).toEqual({defaultLanguage: 'en', pageLanguages: {'**/de': tag}})
  expect((await langspellJson(root, ['docs/de/a.md'])).findings).toMatchObject([{word: 'Lieferrung', lang: tag}])
})

test("init takes the case of Hugo's languages, and their codes from a layout's tag of several lines", async () => {
  const root = makeFolder({
    'hugo.toml': '[languages.en]\nlanguageCode = "en-AU"\n[languages.de-CH]',
    'layouts/baseof.html': '<html\n  lang="{{ site.LanguageCode }}"\n>',
    'content/a.de-CH.md': 'Die Lieferrung kommt.'
  })
  await langspell(root, ['init'])
  expect(JSON.parse(read(root, 'langspell.config.json')).defaultLanguage).toBe('en-AU')
  expect((await langspellJson(root, ['content/a.de-CH.md'])).findings).toMatchObject([{lang: 'de-CH'}])
})

test("the command knows Astro's locales with no config of its own", async () => {
  const root = makeFolder({
    'astro.config.mjs': "export default {i18n: {defaultLocale: 'en', locales: ['en', 'de']}}",
    'dist/index.html': `<p>${on}</p>`,
    'dist/de/index.html': '<p>Die Lieferrung kommt.</p>'
  })
  expect(typosOf(await langspellJson(root, []))).toEqual(['Lieferrung', 'definately'])
})

test("a file is judged with the rest of its site, and leaves the last build's evidence", async () => {
  const uses = ['Our {} is red.', 'That {} was old.', 'Each {} has a lid.', 'A new {} costs less.', 'My {} is here.']
  const texts = uses.map((text) => text.replace('{}', 'gardner'))
  const root = makeFolder({
    ...english,
    ...Object.fromEntries(
      texts.flatMap((text, at) => [
        [`src/${at}.md`, text],
        [`dist/${at}.html`, page(`<p>${text}</p>`)]
      ])
    )
  })
  const verdictIn = async (input) => {
    const {rule, confidence} = (await langspellJson(root, [input])).findings[0]
    return {rule, confidence}
  }
  const [beforeBuild, ofBuild] = [await verdictIn('src/0.md'), await verdictIn('dist')]
  expect([beforeBuild, await verdictIn('src/0.md'), await verdictIn('src/0.md')]).toEqual([ofBuild, ofBuild, ofBuild])
})

test("a theme's copies of a heading, and the words of its menus, are no evidence", async () => {
  const heading = 'Water for the gardn'
  const menu = '<nav><p><a href="/garden/">The garden</a></p></nav>'
  const label = `<a href="#water" aria-label='Permalink to "${heading}"'></a>`
  const verdictOn = async (pages) => {
    const root = makeFolder({'langspell.config.json': {check: {attributes: true}}, ...pages})
    const {findings} = await langspellJson(root, ['dist'])
    return new Set(findings.filter(({word}) => word === 'gardn').map(({rule, confidence}) => `${rule} ${confidence}`))
  }
  const others = (body) => Object.fromEntries([1, 2, 3, 4, 5].map((at) => [`dist/${at}.html`, page(body)]))
  const bare = await verdictOn({'dist/a.html': page(`<h2>${heading}</h2>`), ...others('')})
  const themed = await verdictOn({
    'dist/a.html': page(`${menu}<h2>${heading}</h2>${label}<p><a href="#water">${heading}</a></p>`),
    ...others(menu)
  })
  expect(bare.size).toBe(1)
  expect(themed).toEqual(bare)
})

test('the contents of an untranslated page are no typos in the language of its layout', async () => {
  const root = makeFolder({
    'dist/de/a.html': page(
      '<p><a href="#a">Instalation</a></p><main lang="en"><h2 id="a">Instalation</h2></main>',
      'de'
    )
  })
  expect((await langspellJson(root, [])).findings).toMatchObject([{word: 'Instalation', lang: 'en'}])
})

test('each version of a manual has its own source, and a page that fits several names them', async () => {
  const text = 'You will recieve a letter from us every week.'
  const sources = {'docs/intro.md': text, 'versioned_docs/version-1.0/intro.md': text}
  const root = makeFolder({
    ...english,
    ...sources,
    'dist/docs/1.0/intro/index.html': page(`<p>${text}</p>`),
    'dist/print.html': page(`<p>${text}</p>`)
  })
  const [own, shared] = (await langspellJson(root, ['dist'])).findings
  expect(own.source.file).toBe('versioned_docs/version-1.0/intro.md')
  expect([shared.source, ...shared.otherSources].map(({file}) => file).sort()).toEqual(Object.keys(sources))
})

test("a sentence that a page shows twice has the page's own source first, and then its other versions", async () => {
  const text = 'You will recieve a letter from us every week.'
  const root = makeFolder({
    'docs/beta/intro.md': text,
    'docs/stable/intro.md': text,
    'dist/stable/intro/index.html': page(`<header>${text}</header><p>${text}</p>`)
  })
  const place = {source: {file: 'docs/stable/intro.md'}, otherSources: [{file: 'docs/beta/intro.md'}]}
  expect((await langspellJson(root, ['dist', '--source', 'docs'])).findings).toMatchObject([place, place])
})

test('--since HEAD on a clean tree reports nothing', async () => {
  const root = makeFolder({'.gitignore': 'dist\nnode_modules', 'dist/a.html': page(`<p>${on}</p>`)})
  commitAll(root)
  expect((await langspellJson(root, ['dist', '--since', 'HEAD'])).findings).toEqual([])
})

test("a package's lists add to its workspace's, take Hunspell's flags, and tell of lines that match nothing", async () => {
  const root = makeFolder({
    'package.json': {workspaces: ['web']},
    '.spelling/words.dic': '1\nVexatron/SM\n',
    'web/package.json': {},
    'web/.spelling/words.dic': 'Zorvel\nQuimb*\n',
    'web/dist/a.html': page('<p>We sell the Vexatron and the Zorvel.</p>')
  })
  const report = await langspellJson(`${root}/web`, ['dist'])
  expect(wordsOf(report)).toEqual([])
  expect(report.notices).toMatchObject([{rule: 'unusable-entry', message: expect.stringContaining('`Quimb*`')}])
})

test("init carries over cspell's patterns, paths and overrides, and names the rest", async () => {
  const root = makeFolder({
    ...german,
    'old/a.md': on,
    'cspell.json': {
      ignoreRegExpList: ['ticket', 'Urls'],
      patterns: [{name: 'ticket', pattern: '/JIRA-\\w+/g'}],
      ignorePaths: ['old', '*.svg'],
      overrides: [{filename: 'docs/de/**', language: 'de,en', minWordLength: 2}]
    }
  })
  const {stdout} = await langspell(root, ['init'])
  expect(JSON.parse(read(root, 'langspell.config.json'))).toMatchObject({
    ignorePatterns: ['/JIRA-\\w+/g'],
    exclude: ['**/old'],
    pageLanguages: {'docs/de/**': 'de'}
  })
  for (const left of ['Urls', '*.svg', 'minWordLength']) expect(stdout).toContain(left)
})

test('what the layout of untranslated pages repeats is one entry', async () => {
  const headings = ['Learn about the weather', 'Things that they would like', 'Where should we start']
  const fallback = (heading) =>
    page(`<nav>${heading}</nav><main lang="en"><h1>${heading}</h1><p>It has some more words.</p></main>`, 'it')
  const root = makeFolder(Object.fromEntries(headings.map((heading, at) => [`dist/it/${at}.html`, fallback(heading)])))
  const {stdout} = await langspell(root, [])
  expect(stdout).toMatch(/dist\/it\/ {2}the layout of 3 pages: looks English.*1 unmarked passage/s)
})
