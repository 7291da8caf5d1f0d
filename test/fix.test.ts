import {readFileSync, utimesSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {latin1, makeFolder, page, read, utf16} from './support/files.ts'
import {bin, langspell, start} from './support/processes.ts'

const markdown = 'We [recieve](/recieve "x") `code` it.\r\n\r\n<p class="seperate">A seperate Vexatron.</p>\r\n'
const site = {
  'dist/a.html': page(
    '<p>We <a>recieve</a> <code>code</code> it.</p><p>A seperate Vexatron.</p><p>Not neccessary.</p>'
  ),
  'src/a.md': markdown
}

test('shows the diff, and writes only with --write', async () => {
  const root = makeFolder(site)
  const {stdout} = await langspell(root, ['fix', 'dist'])
  expect(stdout).toMatch(/src\/a\.md:1:5 {2}recieve → receive\n- We \[recieve\].*\n\+ We \[receive\]/)
  expect(stdout).toMatch(/neccessary: its source is not known for certain.*Nothing was written/s)
  expect(read(root, 'src/a.md')).toBe(markdown)

  await langspell(root, ['fix', 'dist', '--write'])
  expect(read(root, 'src/a.md')).toBe(
    'We [receive](/recieve "x") `code` it.\r\n\r\n<p class="seperate">A separate Vexatron.</p>\r\n'
  )
  expect(read(root, 'dist/a.html')).toBe(site['dist/a.html'])
})

test.each([
  ['UTF-16', 'a.md', utf16, 'Un été, le lendemian\r\n', 'Un été, le lendemain\r\n', page('Un été, le lendemian', 'fr')],
  [
    'Latin-1',
    'a.njk',
    latin1,
    'Está en la informacion',
    'Está en la información',
    page('Está en la informacion', 'es')
  ],
  [
    'entities',
    'a.njk',
    Buffer.from,
    'la cat&eacute;go&shy;rrie',
    'la cat&eacute;go&shy;rie',
    page('la catégorrie', 'fr')
  ],
  [
    'a quoted string',
    'a.js',
    Buffer.from,
    "export default 'It doesnt work'",
    "export default 'It doesn’t work'",
    page('It doesnt work')
  ],
  ['a forbidden phrase', 'a.yml', Buffer.from, 'text: In order to go', 'text: To go', page('In order to go')]
])('keeps the form of %s', async (_, name, encode, before, after, html) => {
  const root = makeFolder({
    'dist/a.html': html,
    [`src/${name}`]: encode(before),
    'langspell.config.json': {forbid: {'in order to': 'to'}}
  })
  await langspell(root, ['fix', 'dist', '--source', 'src', '--write'])
  expect(readFileSync(path.join(root, 'src', name))).toEqual(encode(after))
})

test('mends a large site of plain HTML in place', async () => {
  const large = page(`<p>Welcome.</p><!--${' '.repeat(7_000_000)}-->`)
  const root = makeFolder({
    ...Object.fromEntries([...'abcde'].map((name) => [`pages/${name}.html`, large])),
    'pages/post.html': page('<p>We recieve it daily.</p>')
  })
  await langspell(root, ['fix', '.', '--write'])
  expect(read(root, 'pages/post.html')).toContain('We receive it daily.')
})

test('mends a lost apostrophe in a source that is newer than its page', async () => {
  const root = makeFolder({'dist/a.html': page('<p>It doesnt work today.</p>'), 'src/a.md': 'It doesnt work today.'})
  utimesSync(path.join(root, 'dist/a.html'), 1, 1)
  await langspell(root, ['fix', 'dist', '--source', 'src', '--write'])
  expect(read(root, 'src/a.md')).toBe("It doesn't work today.")
})

test('leaves a replacement that could be syntax to a person', async () => {
  const root = makeFolder({
    'dist/a.html': page('Our research'),
    'src/a.json': '["Our research"]',
    'langspell.config.json': {forbid: {research: '"R&D"'}}
  })
  expect((await langspell(root, ['fix', '--write'])).stdout).toContain('could break the markup')
  expect(read(root, 'src/a.json')).toBe('["Our research"]')
})

test('asks once for each word on a terminal, and ends with what it did', async () => {
  const text = [
    'We recieve letters.',
    'They recieve parcels.',
    'A seperate room.',
    'They make an noise in the night.',
    'It is definately so.'
  ]
  const root = makeFolder({
    'dist/a.html': page(
      `${[...text, 'Not neccessary.'].map((each) => `<p>${each}</p>`).join('')}<p lang="cy">Bore da</p>`
    ),
    'src/a.md': text.join('\n\n'),
    'terminal.mjs': 'process.stdin.isTTY = process.stdout.isTTY = true'
  })
  const {child, waitFor, done} = start(process.execPath, ['--import', './terminal.mjs', bin, 'fix', 'dist'], root)
  for (const [question, answer] of [
    [/recieve → receive.*all 2 places/s, 'y'],
    [/seperate → separate.*Apply\?/s, 's'],
    [/definately → definitely.*Apply\?/s, 'a'],
    [/an noise → a noise.*Apply\?/s, 't\na racket'],
    [/neccessary.*cannot be edited/s, 'l']
  ]) {
    await waitFor(question)
    child.stdin.write(`${answer}\n`)
  }
  child.stdin.end()
  expect((await done).all).toMatch(/Fixed 3 typos in 4 places\. Added 1 word to the list\. Left 1 typo\. Build .*\n$/)
  expect(read(root, 'src/a.md')).toMatch(/receive.*receive.*seperate.*racket.*definitely/s)
})

test.each([
  [
    'a sentence that is also the description',
    'a.md',
    '---\ndescription: We recieve it daily.\n---\nWe recieve it daily.',
    '<p>We recieve it daily.</p>'
  ],
  [
    'a title that is also a heading',
    'a.md',
    '---\ntitle: How to recieve it\n---\n# How to recieve it',
    '<title>How to recieve it</title><h1>How to recieve it</h1>'
  ],
  [
    'a word in a tag of its own',
    'a.njk',
    '<p>We <em><b>recieve</b></em> it daily.</p>',
    '<p>We <em><b>recieve</b></em> it daily.</p>'
  ]
])('mends %s', async (_, name, text, body) => {
  const root = makeFolder({'dist/a.html': page(body), [`src/${name}`]: text})
  await langspell(root, ['fix', '--write'])
  expect(read(root, `src/${name}`)).toBe(text.replaceAll('recieve', 'receive'))
})
