import {writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {makeFolder, page, read} from './support/files.ts'
import {bin, langspell, start} from './support/processes.ts'

const english = {'langspell.config.json': {defaultLanguage: 'en'}}
const ordinary = '\n\nWe definately open in the morning.\n'
const terminal = {'terminal.mjs': 'process.stdin.isTTY = process.stdout.isTTY = true'}

test('what is quoted, spoken of or linked to stays, even with --unsafe', async () => {
  const texts = [
    '> I could not recieve the parcel.',
    'He said <q>we recieve nothing</q> and left.',
    'The sign says “we recieve no visitors” in red.',
    '- Rename the field: recieve -> receive',
    '| Wrong | Right |\n| - | - |\n| recieve | receive |',
    'They recieve it, [sic] as the note has it.',
    'Mail to suport [at] example [dot] org today.',
    'See [how we recieve it] for more.',
    '## Vue.js enviroment',
    '## Pack/recieve goods'
  ]
  const names = texts.map((_, index) => `${index}.md`)
  const root = makeFolder({
    ...english,
    ...Object.fromEntries(names.map((name, index) => [name, texts[index] + ordinary])),
    'links.md': 'See [one](8.md#vuejs-enviroment) and [two](9.md#packrecieve-goods).'
  })
  await langspell(root, ['fix', ...names, '--write', '--unsafe'])
  expect(names.map((name) => read(root, name))).toEqual(
    texts.map((text) => text + ordinary.replace('definately', 'definitely'))
  )
})

test('a heading goes by the id that its built page has', async () => {
  const root = makeFolder({
    'src/a.md': '## Über die Lieferrung\n\n## Eine seperate Rechnung {#seperate}\n',
    'src/b.md': '[Eins](/a/#ueber-die-lieferrung) und [zwei](/a/#seperate)',
    'dist/a/index.html': page(
      '<h2 id="ueber-die-lieferrung">Über die Lieferrung</h2><h2 id="seperate">Eine seperate Rechnung</h2>',
      'de'
    )
  })
  await langspell(root, ['fix', 'dist', '--write', '--unsafe'])
  expect(read(root, 'src/a.md')).toBe('## Über die Lieferrung\n\n## Eine separate Rechnung {#seperate}\n')
})

test.each([
  ['a label quotes it', {'dist/b.html': page(`<a href="/a" title='Permalink to "We recieve goods"'>Go</a>`)}],
  [
    'a script on another page has it',
    {'dist/b.html': page('<script>data = JSON.parse("[\\"We recieve goods\\"]")</script><p>Hello</p>')}
  ]
])('a heading is mended although %s', async (_, files) => {
  const root = makeFolder({
    'langspell.config.json': {check: {attributes: true}},
    'src/a.md': '## We recieve goods\n',
    'dist/a.html': page('<h2>We recieve goods</h2>'),
    ...files
  })
  await langspell(root, ['fix', 'dist', '--write'])
  expect(read(root, 'src/a.md')).toBe('## We receive goods\n')
})

test('an arrow that only leads on is no talk of spelling', async () => {
  const root = makeFolder({...english, 'a.md': '[What we recieve →](/next)\n\nA bad one: definately → sure\n'})
  await langspell(root, ['fix', 'a.md', '--write'])
  expect(read(root, 'a.md')).toBe('[What we receive →](/next)\n\nA bad one: definately → sure\n')
})

test.each([
  ['the built site has its address', '', {'dist/how-we-recieve-goods/index.html': page('<p>Hello</p>')}, false],
  ['a template makes addresses of titles', '', {'posts.json': {permalink: '/{{ title | slugify }}/'}}, false],
  ['it has its own slug', 'slug: goods\n', {'posts.json': {permalink: '/{{ title | slugify }}/'}}, true]
])('a title, where %s', async (_, more, files, isMended) => {
  const root = makeFolder({...english, ...files, 'a.md': `---\n${more}title: How we recieve goods\n---\nHello.\n`})
  await langspell(root, ['fix', 'a.md', '--write'])
  expect(read(root, 'a.md').includes('receive')).toBe(isMended)
})

test('nothing is written where only the default gives the language, and the path says another', async () => {
  const text = 'Um commit convencional.'
  const root = makeFolder({
    ...english,
    'src/a.pt.md': text,
    'dist/pt/a/index.html': `<p>${text}</p>`,
    'dist/index.html': '<p>A conventional commit has a conventional type and a conventional scope.</p>'
  })
  const {stdout} = await langspell(root, ['fix', 'dist', '--write', '--unsafe'])
  expect(stdout).toContain("it was checked as English, but its file's path says Portuguese")
  expect(read(root, 'src/a.pt.md')).toBe(text)
})

test('a file that is translated in part is edited only in paragraphs that show the marked language', async () => {
  const texts = [
    'Installeer Starship',
    'If you do not have it yet, you will recieve it with the installer of your system.'
  ]
  const root = makeFolder({
    'src/nl-NL/a.md': texts.join('\n\n'),
    'dist/nl-NL/a/index.html': page(texts.map((text) => `<p>${text}</p>`).join(''))
  })
  const {stdout} = await langspell(root, ['fix', 'dist', '--write', '--unsafe'])
  expect(stdout).toContain("it was checked as English, but its file's path says Dutch")
  expect(read(root, 'src/nl-NL/a.md')).toBe(texts.join('\n\n').replace('recieve', 'receive'))
})

test('a report counts only the corrections that will be written', async () => {
  const root = makeFolder({
    ...english,
    'a.md': '## We recieve it\n\nIt is [definately](#we-recieve-it) so.',
    'dist/a.html': page('<h2 id="we-recieve-it">We recieve it</h2><p>It is definately so.</p>')
  })
  expect((await langspell(root, ['dist'])).stdout).toContain('--write` corrects 1 of the 2 typos.')
  expect((await langspell(root, ['fix', 'dist', '--write'])).stdout).toContain('Fixed 1 typo in 1 place.')
})

test('a file that changes during the questions costs only its own answers', async () => {
  const root = makeFolder({...english, ...terminal, 'a.md': 'We recieve it.', 'b.md': 'It is definately so.'})
  const {child, waitFor, done} = start(
    process.execPath,
    ['--import', './terminal.mjs', bin, 'fix', 'a.md', 'b.md'],
    root
  )
  await waitFor(/Apply\?/)
  writeFileSync(path.join(root, 'a.md'), 'Other words.')
  child.stdin.end('a\n')
  const {status, all} = await done
  expect([status, read(root, 'a.md'), read(root, 'b.md')]).toEqual([2, 'Other words.', 'It is definitely so.'])
  expect(all).toMatch(/Cannot edit a\.md: it changed in the meantime/)
})

test('near misses come last, and the baseline names those that it hides', async () => {
  const text = 'One thng is red. That thng is blue. My thng is green. We recieve it.'
  const root = makeFolder({...english, ...terminal, 'a.md': text})
  const {child, done} = start(process.execPath, ['--import', './terminal.mjs', bin, 'fix', 'a.md'], root)
  child.stdin.end('s\ns\n')
  expect((await done).all).toMatch(/recieve → receive.*The rest are near misses.*thng → /s)
  expect((await langspell(root, ['baseline', 'a.md'])).stdout).toMatch(/It also hides 1 near miss: thng → /)
})

test('Ctrl-C stops the questions, also after a word went into a list', async () => {
  const root = makeFolder({...english, ...terminal, 'a.md': 'We recieve it. It is definately so.'})
  const {child, waitFor, done} = start(process.execPath, ['--import', './terminal.mjs', bin, 'fix', 'a.md'], root)
  await waitFor(/Apply\?/)
  child.stdin.write('l\n')
  await waitFor(/definately.*Apply\?/s)
  child.kill('SIGINT')
  await done
  expect(child.signalCode).toBe('SIGINT')
})
