import {checkSite, formatReport} from 'langspell'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {makeFolder, page, writeFiles} from './support/files.ts'
import {commitAll} from './support/git.ts'
import {hostProject} from './support/hosts.ts'
import {langspell, langspellJson} from './support/processes.ts'

/** A plugin that calls `report` for each element with a name. */
const on = (tagName, report) => () => (tree, file) => visit(tree, {tagName}, (node) => void report(file, node))
const check = (body, ...rehypePlugins) =>
  checkSite({file: 'a.html', content: page(body)}, {config: false, cache: false, rehypePlugins})

test.each([
  ['an element', (node) => node.position, 'Do please come in now', 1],
  ['a node', (node) => node.children[1], 'please', 7],
  ['a point without an offset', () => ({line: 2, column: 21}), 'come', 21],
  ['a stretch of text', () => ({start: {line: 2, column: 21}, end: {line: 2, column: 28}}), 'come in', 21]
])('a message on %s gets the text there', async (_, placeOf, word, column) => {
  const lint = on('p', (file, node) => file.message('Too polite', placeOf(node), 'style:tone'))
  const {findings} = await check('<p>Do <b>please</b> come in now, both of you.</p>', lint)
  expect(findings).toMatchObject([
    {rule: 'plugin', kind: 'style:tone', reason: 'Too polite', lang: 'en', word, line: 2, column}
  ])
})

test('a message needs no text, place, source or rule, and no list or comment hides it', async () => {
  const lint = on('img', (file, node) => [file.message('No alt', node), file.info('Has images')])
  const body = '<!-- langspell:ignore message --><img src="a.png"><p>Hello</p>'
  expect((await check(body, lint)).findings).toMatchObject([
    {kind: 'plugin:message', reason: 'Has images', word: 'message', line: 1, column: 1},
    {reason: 'No alt', word: '<img src="a.png">', line: 2}
  ])
})

test('`file.fail` gives a fatal message, and the words are still checked', async () => {
  const {findings, notices} = await check(
    '<p>We recieve it.</p>',
    on('p', (file, node) => file.fail('No', node, 'a:b'))
  )
  expect([findings.map(({rule, isFatal}) => [rule, isFatal]), notices]).toEqual([
    [
      ['plugin', true],
      ['typo', undefined]
    ],
    []
  ])
})

test.each(['text', 'json', 'github', 'sarif', 'junit', 'html'])('%s has each message, as text', async (format) => {
  const lint = on('p', (file, node) => [
    file.message('First \x1b[31m<i>', node, 'a:one'),
    file.message('Second', node, 'a:two')
  ])
  const text = formatReport(await check('<p>Hello there.</p>', lint), format)
  expect(['First', 'Second', 'a:one', 'a:two'].filter((part) => !text.includes(part))).toEqual([])
  expect(text).not.toContain('\x1b')
  if (/html|junit/.test(format)) expect(text).not.toContain('<i>')
})

const config = `export default {source: 'src', rehypePlugins: [() => (tree, file) => {
  for (const node of tree.children.at(-1).children.at(-1).children.filter(({tagName}) => tagName === 'h4'))
    file.message('Too deep', node, 'style:depth').fatal = true
}]}`
const site = (...headings) => ({
  'dist/index.html': page(headings.map((text) => `<h4>${text}</h4>`).join('')),
  ...Object.fromEntries(headings.map((text, index) => [`src/${index}.md`, `\n#### ${text}\n`]))
})

test('a fatal message has its source line and fails a run, unless the baseline or `since` shows it to be old', async () => {
  const root = makeFolder({'langspell.config.mjs': config, '.gitignore': 'dist\nnode_modules', ...site('Old notes')})
  expect(await langspell(root, ['dist'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/src\/0\.md:2:6 {2}Too deep {2}\(style:depth, fatal\)/)
  })
  await langspell(root, ['baseline', 'dist'])
  commitAll(root)
  expect((await langspell(root, ['dist'])).status).toBe(0)
  writeFiles(root, site('Old notes', 'New thoughts'))
  for (const flags of [[], ['--no-baseline', '--since', 'HEAD']])
    expect(await langspellJson(root, ['dist', ...flags])).toMatchObject({status: 1, findings: [{word: 'New thoughts'}]})
})

test('a fatal message fails a build', async () => {
  const {status, all} = await hostProject('Vite 8', {
    'langspell.config.mjs': config.replace("source: 'src'", "failOn: 'typo'"),
    'vite.config.js': "import langspell from 'langspell/vite'\nexport default {plugins: [langspell()]}",
    'index.html': page('<h4>Old notes</h4>')
  }).run(['build'])
  expect([status, all]).toEqual([1, expect.stringMatching(/Too deep.*1 plugin message at failOn: 'typo'/s)])
})

test('the text that a message names wins over a place that is a little off', async () => {
  const lint = on('p', (file) =>
    Object.assign(file.message('Wordy', {line: 2, column: 19}), {actual: 'utilize', expected: ['use']})
  )
  expect((await check('<p>Tom &amp; I utilize it daily.</p>', lint)).findings).toMatchObject([
    {word: 'utilize', suggestions: ['use'], context: {before: 'Tom & I '}}
  ])
})
