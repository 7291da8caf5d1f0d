import {existsSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {contentsOf, page, writeFiles} from './support/files.ts'
import {hostProject, placesOf, reportOf, withJsonReport} from './support/hosts.ts'

const site = {
  'src/_includes/base.njk': page('<h1>{{ title }}</h1>{{ content | safe }}\n<footer>Made by the comunity</footer>'),
  'src/_data/fruit.json': '[\n"A ripe apple",\n"A beautifull pear"\n]',
  'src/index.md': '---\nlayout: base.njk\ntitle: A seperate title\n---\n\nWe recieve letters. LATER\n',
  'src/fruit.njk': '---\nlayout: base.njk\npagination: {data: fruit, size: 1, alias: one}\n---\n<p>{{ one }}</p>',
  'src/feed.njk': '---\npermalink: feed.xml\n---\n<p lang="en">A feeed</p>',
  'src/draft.md': '---\npermalink: false\n---\nA draaft',
  'static/café menu.html': page('<p>Definately copied.</p>')
}
const body = `config.addPassthroughCopy({static: 'copied'})
  config.addTransform('later', (html) => html.replace('LATER', 'Added ' + 'after'.concat('warsd')))
  return {dir: {input: 'src'}, pathPrefix: '/docs/'}`
const esm = (options) => ({
  'eleventy.config.js': `import langspell from 'langspell/eleventy'\nexport default function (config) {\n${options ? `config.addPlugin(langspell, ${options})` : ''}\n${body}}`
})
const places = [
  'Definately static/café menu.html:2',
  'afterwarsd undefined:undefined',
  'beautifull src/_data/fruit.json:3',
  'comunity src/_includes/base.njk:3',
  'recieve src/index.md:6',
  'seperate src/index.md:3'
]

test('warns about the final HTML of templates, pagination and copies, and leaves the output as it was', async () => {
  const {root, run} = hostProject('Eleventy', {...site, ...esm(withJsonReport())})
  const {status, all} = await run(['--quiet'])
  expect(all).toMatch(/\[langspell\] +src\/index\.md:6:4 {2}recieve → receive/)
  expect(status).toBe(0)
  expect(placesOf(reportOf(root))).toEqual(places)
  expect(reportOf(root).summary.pages).toBe(4)

  writeFiles(root, esm(undefined))
  await run(['--output=plain'])
  expect(contentsOf(path.join(root, '_site'))).toEqual(contentsOf(path.join(root, 'plain')))
})

test('fails by failOn, from a CommonJS config', async () => {
  const config = `const langspell = require('langspell/eleventy')\nmodule.exports = (config) => {\nconfig.addPlugin(langspell, {failOn: 'typo'})\n${body}}`
  const {status, all} = await hostProject('Eleventy', {...site, 'eleventy.config.cjs': config}).run()
  expect(all).toMatch(/recieve → receive.*The spelling check failed/s)
  expect(status).toBe(1)
})

test('refuses bad options before the build starts', async () => {
  const {root, run} = hostProject('Eleventy', {...site, ...esm('{ignoreLanguage: []}')})
  const {status, all} = await run()
  expect(all).toContain('did you mean "ignoreLanguages"')
  expect([status, existsSync(path.join(root, '_site'))]).toEqual([1, false])
})

test('leaves stdout to --to=json', async () => {
  const {stdout, stderr} = await hostProject('Eleventy', {...site, ...esm("{reporters: ['text', 'github']}")}).run([
    '--to=json'
  ])
  expect(JSON.parse(stdout).length).toBeGreaterThan(3)
  expect(stderr).toMatch(/recieve → receive.*::warning file=src\/index\.md/s)
})

test('matches page globs within the output folder, whatever the path prefix', async () => {
  const {root, run} = hostProject('Eleventy', {
    'src/de/a.md': 'Ein ruhiger Gartn',
    ...esm(withJsonReport({pageLanguages: {'de/**': 'de'}}))
  })
  await run()
  expect(reportOf(root).findings).toMatchObject([{word: 'Gartn', lang: 'de', file: '_site/de/a/index.html'}])
})

test('warns and keeps running with --watch --incremental, prints only what an edit changed, and still knows the unchanged pages', async () => {
  const {root, start} = hostProject('Eleventy', {...site, ...esm("{failOn: 'any'}")})
  const {waitFor, output} = start(['--watch', '--incremental'])
  await Promise.all([waitFor(/Watching/), waitFor(/\d typos/)])
  writeFiles(root, {'src/index.md': '---\nlayout: base.njk\n---\nIt is neccessary.'})
  await waitFor(/neccessary → necessary.*The site has \d typos/s)
  const latest = output.all.slice(output.all.lastIndexOf('Spelling'))
  expect(latest).toMatch(/New: 1 typo\. \d findings are gone\. The site has 4 typos/)
  expect(latest).not.toMatch(/recieve|beautifull/)
})

test.each(['--dryrun', '--to=ndjson'])('checks the pages that %s renders and does not write', async (flag) => {
  const {root, run} = hostProject('Eleventy', {...site, ...esm(withJsonReport({failOn: 'typo'}))})
  expect((await run([flag])).status).toBe(1)
  expect(placesOf(reportOf(root))).toEqual(expect.arrayContaining(places.slice(1)))
})

test('tells Eleventy 2 what it needs', async () => {
  const config = "module.exports = (config) => config.addPlugin(require('langspell/eleventy'))"
  const {status, all} = await hostProject('Eleventy 2', {'package.json': {}, '.eleventy.js': config}).run()
  expect([status, all]).toEqual([1, expect.stringContaining('needs Eleventy 3')])
})
