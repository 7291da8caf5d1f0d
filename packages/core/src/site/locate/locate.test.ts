import path from 'node:path'
import {expect, test} from 'vitest'
import {checkProject} from '../../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../../test/support/files.ts'
import {formatReport} from '../../index.ts'
import {loadSettings} from '../../options/settings.ts'
import {listSources} from './list-sources.ts'
import {sourceScope} from './scope.ts'

async function sourcesOf(body, sources, built = 'site/index.html') {
  const root = makeFolder({
    'langspell.config.json': {source: '.', check: {attributes: true}},
    [built]: page(body),
    ...sources
  })
  const {findings} = await checkProject(root)
  return findings.map(
    ({source}) => source && `${path.relative(root, source.file).replaceAll('\\', '/')}:${source.line}:${source.column}`
  )
}

test.each([
  [
    'a.md',
    '```\nWe recieve it\n```\n\n    We recieve it\n\n<!-- We recieve it -->\n[We](/recieve) **recieve** it',
    '8:18'
  ],
  ['a.md', '- list\n\n    We recieve it', '3:8'],
  ['a.md', '---\nslug: recieve\nrecieve: 1\ntitle: "We recieve it" # We recieve it\n---', '4:12'],
  ['a.mdx', 'import recieve from \'./recieve\'\n\n<Note text="We recieve it" />', '3:16'],
  ['a.njk', '{# We recieve it #}<p class="recieve">{{ recieve }}\n{{ who }} recieve it</p>', '2:11'],
  ['a.liquid', '{% assign line = "We recieve it" %}', '1:22'],
  ['a.astro', "---\n// We recieve it\nconst recieve = 'We recieve it'\n---\n<p>{recieve}</p>", '3:21'],
  ['a.astro', '{items.map((recieve) => (\n  <p id={recieve}>We recieve it</p>\n))}', '2:22'],
  ['a.tsx', 'const recieve = a > b\nexport default () => <p className="recieve">\n  We recieve it\n</p>', '3:6'],
  ['a.vue', '<script>const recieve = 1</script>\n<template><p :a="recieve">We&nbsp;recieve it</p></template>', '2:35'],
  ['a.json', '{"recieve": 1,\r\n"text": "Caf\\u00e9\\nWe recieve it"}', '2:24'],
  ['a.yml', 'recieve: >\n  We\n  recieve it', '3:3'],
  ['a.toml', '[recieve]\ntext = "We recieve it"', '2:12'],
  ['a.po', 'msgid "We recieve it"\nmsgstr "We recieve it"', '2:12']
])('finds the prose in %s (%#)', async (name, content, place) => {
  expect(await sourcesOf('<p>We recieve it</p>', {[name]: content})).toEqual([`${name}:${place}`])
})

test('neighbours tell places apart, and order tells like sentences in the own source apart', async () => {
  const sources = {'about.md': 'We recieve it.\n\nThey recieve it.\n\nWe recieve it.', 'other.md': 'We recieve it.'}
  expect(
    await sourcesOf(
      '<p>We recieve it.</p><p>They recieve it.</p><p>We recieve it.</p>',
      sources,
      'site/about/index.html'
    )
  ).toEqual(['about.md:1:4', 'about.md:3:6', 'about.md:5:4'])
})

test('a finding in a common word keeps its line when a right use of it has a neighbour in common', async () => {
  const sentence = 'When the shop is closed for the day we could of sent the parcel to your own door instead.'
  const sources = {'index.md': `${sentence}\n\nSome say \`x\` could of \`y\``}
  expect(await sourcesOf(`<p>${sentence}</p>`, sources)).toEqual(['index.md:1:40'])
})

test('a word with a tag in it is not taken for the whole word elsewhere', async () => {
  expect(
    await sourcesOf('<p>We <b>rec</b>ieve it</p>', {'index.md': 'We **rec**ieve it', 'other.md': 'We recieve it'})
  ).toEqual([undefined])
})

test('a title that is shown twice has one source', async () => {
  const sources = {'about.md': '---\ntitle: Wellcome\n---', 'other.md': '---\ntitle: Wellcome\n---'}
  expect(await sourcesOf('<title>Wellcome | Shop</title><h1>Wellcome</h1>', sources, 'site/about.html')).toEqual([
    'about.md:2:8',
    'about.md:2:8'
  ])
})

test.each([
  ['two files have the sentence', {'a.md': 'We recieve it', 'b.md': 'We recieve it'}],
  ['the only match is in another sentence', {'README.md': 'Users recieve updates'}],
  ['the only matches are not prose', {'a.js': 'recieve()', 'a.md': '`recieve` and /a/recieve and recieve.txt'}],
  [
    'the only match is output or a package',
    {'dist/a.html': 'We recieve it', 'node_modules/a/a.md': 'We recieve it', '.cache/a.md': 'We recieve it'}
  ]
])('gives no source when %s', async (_, sources) =>
  expect(await sourcesOf('<p>We recieve it</p>', sources)).toEqual([undefined])
)

test('indented text that a host shows is not put in another file', async () => {
  const pages = {'site/b/index.html': page('<p>recieve</p>'), 'a.md': 'Look:\n\n    // recieve', 'b.md': 'recieve'}
  expect(await sourcesOf('<p>// recieve</p>', pages, 'site/a/index.html')).toEqual(['a.md:3:8', 'b.md:1:1'])
})

test("text that the page's own source has outside its prose is not put in another file", async () => {
  const sources = {'a.md': '```text\nWe recieve it\n```', 'b.md': 'We recieve it'}
  expect(await sourcesOf('<p>We recieve it</p>', sources, 'site/a/index.html')).toEqual([undefined])
})

test.each([
  ['Nous avons besoin de votre aide pour cela', 'Nous avons *besoin* de\nvotre aide pour cela'],
  [
    'Nous avons <code>make</code> dans notre maison depuis toujours',
    'Nous avons `make` dans notre maison depuis toujours'
  ]
])('a passage in another language gets its line (%#)', async (html, markdown) => {
  expect(await sourcesOf(`<p>${html}</p>`, {'a.md': `Hello.\n\n${markdown}`})).toEqual(['a.md:3:1'])
})

test("a passage that is mostly links gets its line in the page's own source", async () => {
  const words = 'Nous avons besoin de votre aide pour cela'.split(' ')
  const html = `<p>${words.map((word) => `<a>${word}</a>`).join(' ')}</p>`
  const sources = {'a.md': words.map((word) => `[${word}](/some/page)`).join(' ')}
  expect(await sourcesOf(html, sources, 'site/a/index.html')).toEqual(['a.md:1:2'])
})

test('a passage that goes on in a variable gets its line in a template', async () => {
  const html = '<p>Wir sind heute leider nicht da und kommen erst am nächsten Donnerstagnachmittag wieder zurück</p>'
  expect(await sourcesOf(html, {'note.njk': '<p>Wir sind heute leider nicht {{ rest }}</p>'})).toEqual(['note.njk:1:4'])
})

test('a mass of HTML elsewhere in the project is taken for other builds, unless it is named as a source', async () => {
  const old = page(`<p>We recieve it</p><!--${' '.repeat(7_000_000)}-->`)
  const root = makeFolder({
    ...Object.fromEntries([...'abcde'].map((name) => [`versions/${name}.html`, old])),
    'layouts/base.html': '<p>We recieve it</p>',
    'versions/notes.md': 'Notes'
  })
  const listed = async (options) =>
    listSources(sourceScope(await loadSettings({config: false, ...options}, root), {folders: [root]})).map((file) =>
      path.basename(file)
    )
  expect(await listed()).toEqual(['base.html', 'notes.md'])
  expect(await listed({source: root})).toHaveLength(7)
})

test('a passage is not put in a text that only starts alike', async () => {
  const sources = {
    'a.md': 'Nous `x` avons `y`.\n\nIl y a un an que vous et moi avons dans notre maison depuis toujours un chat.'
  }
  const html = '<p>Nous <code>make</code> avons dans notre maison depuis toujours du pain</p>'
  expect(await sourcesOf(html, sources)).toEqual([undefined])
})

test("an installed theme's text is named as its own, once", async () => {
  const root = makeFolder({
    'langspell.config.json': {source: '.'},
    'package.json': {dependencies: {'docs-theme': '*'}},
    'node_modules/docs-theme/package.json': {name: 'docs-theme'},
    'node_modules/docs-theme/dist/en.json': {pick: 'Choose a seperate theme'},
    'site/a.html': page('<p>Choose a seperate theme</p>'),
    'site/b.html': page('<p>Choose a seperate theme</p>')
  })
  const report = await checkProject(root)
  expect(report.findings.map((finding) => finding.package)).toEqual(['docs-theme', 'docs-theme'])
  expect(formatReport(report)).toMatch(/docs-theme {2}seperate → separate.*`langspell add seperate --lang en`/s)
  expect(formatReport(report, 'github').split('\n')).toEqual([expect.stringContaining('package docs-theme'), ''])
})
