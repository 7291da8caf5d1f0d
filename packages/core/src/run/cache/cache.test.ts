import {readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {checkProject, wordsOf} from '../../../../../test/support/check.ts'
import {makeFolder, page, writeFiles} from '../../../../../test/support/files.ts'

function project() {
  const root = makeFolder({
    'langspell.config.json': {},
    'site/a.html': page('We recieve Vexatron, a flavor'),
    'site/b.html': page('<p lang="zu">yebo</p><p>RIVVER</p>')
  })
  const folder = path.join(root, 'node_modules/.cache/langspell')
  const files = () => readdirSync(folder).map((name) => path.join(folder, name))
  return {root, files, check: (options) => checkProject(root, {cache: true, ...options})}
}

test('an unchanged page is not scanned again, also after a word is added', async () => {
  const {root, files, check} = project()
  const first = await check()
  const pageEntries = () =>
    files()
      .filter((file) => readFileSync(file, 'utf8').includes('"observations"'))
      .map((file) => statSync(file).ino)
  const before = pageEntries()
  expect(await check()).toEqual(first)
  writeFiles(root, {'.spelling/words.dic': 'Vexatron'})
  expect(wordsOf(await check())).toEqual(['recieve'])
  expect([before.length, pageEntries()]).toEqual([2, before])
})

test('a page that comes, changes or goes costs at most its own entry, and no finding', async () => {
  const {root, files, check} = project()
  const names = Array.from({length: 20}, (_, index) => `site/${index}.html`)
  writeFiles(root, Object.fromEntries(names.map((name) => [name, page(`A gardne in ${name}`)])))
  const entries = () =>
    files()
      .map((file) => readFileSync(file, 'utf8'))
      .filter((text) => text.includes('"observations"'))
  await check()
  for (const [change, written] of [
    [() => writeFiles(root, {'site/10b.html': page('A rivver')}), 1],
    [() => writeFiles(root, {'site/15.html': page('A garden')}), 1],
    [() => rmSync(path.join(root, 'site/7.html')), 0]
  ]) {
    const before = entries()
    change()
    expect(await check()).toEqual(await check({cache: false}))
    expect(entries().filter((text) => !before.includes(text))).toHaveLength(written)
  }
})

test.each([
  ['content of the same size', {'site/a.html': page('We receive Vexatron, a flavor')}, {}],
  ['an option', {}, {check: {upperCase: true}}],
  ['a pattern', {}, {ignorePatterns: [/Vexa\w+/]}],
  ['the spelling', {}, {english: 'en-GB'}],
  ['a function', {}, {shouldCheck: () => false}],
  ['a new package', {'node_modules/dictionary-zu/index.aff': '', 'node_modules/dictionary-zu/index.dic': '1\ncha'}, {}]
])('a change of %s is never hidden', async (_, files, options) => {
  const {root, check} = project()
  const before = await check()
  writeFiles(root, files)
  const after = await check(options)
  expect(after).toEqual(await check({...options, cache: false}))
  expect(after).not.toEqual(before)
})

test('an edit to an own dictionary is never hidden', async () => {
  const {root, check} = project()
  writeFiles(root, {'zu.dic': 'yebo'})
  expect(wordsOf(await check({dictionaries: ['zu.dic']}))).not.toContain('yebo')
  writeFiles(root, {'zu.dic': 'yeba'})
  expect(wordsOf(await check({dictionaries: ['zu.dic']}))).toContain('yebo')
})

test('a damaged, unwritable or shared cache changes nothing', async () => {
  const {files, check} = project()
  const [expected, ...others] = await Promise.all([check({cache: false}), check(), check()])
  expect(others).toEqual([expected, expected])
  for (const damage of [(text) => text.replaceAll('recieve', 'reciefe'), (text) => text.slice(0, 50), () => '']) {
    for (const file of files()) writeFileSync(file, damage(readFileSync(file, 'utf8')))
    expect(await check()).toEqual(expected)
  }
  expect(await check({cache: 'site/a.html/below-a-file'})).toEqual(expected)
})

test('edits do not make it grow, and old entries go while other files stay', async () => {
  const {root, files, check} = project()
  await check()
  const [stale, foreign] = [`${'0'.repeat(32)}.entry`, 'notes.txt'].map((name) =>
    path.join(path.dirname(files()[0]), name)
  )
  const size = files().length
  for (const file of [stale, foreign]) {
    writeFileSync(file, '')
    utimesSync(file, 1, 1)
  }
  for (const body of ['one', 'two', 'three']) {
    writeFiles(root, {'site/a.html': page(body)})
    await check()
  }
  expect([files().length, files().includes(foreign)]).toEqual([size + 1, true])
})
