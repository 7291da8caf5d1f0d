import {chmodSync, symlinkSync, utimesSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test, vi} from 'vitest'
import {makeFolder, page, read} from '../../../../test/support/files.ts'
import {langspell} from '../../../../test/support/processes.ts'
import * as readers from '../sources/read.ts'
import {SourceEditor} from './source-editor.ts'

/** Pieces of source in which `§` is prose and `¤` is not. */
const pieces = {
  md: [
    'We § it.',
    '## A § one',
    '- [see § here](/¤)',
    '`¤`',
    '```\n¤\n```',
    '[a ¤ b]\n\n[a ¤ b]: /x',
    '<p class="¤" title="a § b">§ it</p>',
    '{{ "a ¤ b" | t }}',
    '<!-- ¤ -->',
    '![a § b](¤.png)',
    '[[¤ page]]'
  ],
  njk: [
    '<p>We § it</p>',
    '<a href="/¤">a § b</a>',
    '{% set x = "a ¤ b" %}',
    '{% trans %}a ¤ b{% endtrans %}',
    '<code>¤</code>',
    '<p><del>a ¤</del> a § b</p>',
    '<script>go("a ¤ b")</script>',
    '<option>a ¤</option>',
    '{# ¤ #}'
  ],
  astro: ['<p>We § it</p>', '<p>{t("a ¤ } b")} and § it</p>', '<Card kind="a ¤" title="a § b" />'],
  jsx: [
    "a = {title: 'We § it'};",
    "b = {'a ¤': 1, slug: 'a ¤'};",
    'form.get("a ¤ b");',
    'c = <p id="¤">We § it</p>;',
    "if (d === 'a ¤') {}",
    '// ¤',
    'e = <Trans>a ¤</Trans>;',
    'f = {text: `We § $' + '{g}`};'
  ],
  yml: [
    "a#: 'We § it'",
    'b#: We\n  § it',
    'c#: |\n  We § it',
    '"a ¤ #": 1',
    'd#: {tags: [a ¤]}',
    'e#: ¤',
    '# ¤',
    'f#: &x# a ¤\ng#: *x#'
  ],
  po: ['msgid "a ¤"\nmsgstr "We § "\n"it"', '# ¤'],
  ftl: ['a = We § { $¤ } it', '# ¤', '¤ = We § it'],
  properties: ['¤ = We § it', '# ¤'],
  mdx: ['We § it.', '<Tab label="a § b">\n\n    We § it\n\n</Tab>', '<Translate>a ¤</Translate>', '{t("a ¤")}'],
  toml: ["a# = 'We § it'", 'b# = "We § it"', '"a ¤ #" = 1', 'c# = {slug = "a ¤"}']
}

test('a fix changes all of the prose, and nothing else, in generated sources', () => {
  const root = makeFolder()
  const source = fc
    .constantFrom(...Object.keys(pieces))
    .chain((kind) =>
      fc.tuple(fc.constant(kind), fc.array(fc.constantFrom(...pieces[kind]), {minLength: 1, maxLength: 5}))
    )
  const slip = fc.constantFrom(['recieve', 'receive'], ['doesnt', "doesn't"])
  fc.assert(
    fc.property(source, slip, fc.constantFrom('\n', '\r\n'), ([kind, chosen], [wrong, right], lineEnd) => {
      const model = chosen
        .map((piece, index) => (/ml$/.test(kind) ? piece.replace(/(?<=[a-z ])#/g, index) : piece))
        .join('\n\n')
        .replaceAll('\n', lineEnd)
      const text = model.replace(/[§¤]/g, wrong)
      const file = path.join(root, `a.${kind}`)
      writeFileSync(file, text)
      const editor = new SourceEditor({file})
      const requests = [...text.matchAll(new RegExp(wrong, 'g'))].map(({index}) => ({
        start: index,
        end: index + wrong.length,
        word: wrong,
        replacement: right
      }))
      const outcomes = editor
        .propose(requests)
        .map((edit) =>
          (typeof edit === 'string' ? '¤' : editor.preview(edit).added.replace('’', "'")).replace(right, '§')
        )
      expect(outcomes).toEqual(model.match(/[§¤]/g))
    }),
    {seed: 6, numRuns: 150}
  )
})

const sentence = 'We recieve your letters daily.'

async function fix(files, ...flags) {
  const root = makeFolder({'package.json': {}, 'dist/a.html': page(`<p>${sentence}</p>`), ...files})
  return {root, run: async () => (await langspell(root, ['fix', 'dist', '--write', ...flags])).stdout}
}

test.each([
  [
    'a heading that something links to',
    {'src/a.md': `## ${sentence}\n`, 'src/b.md': '[Go](a.md#we-recieve-your-letters-daily)'}
  ],
  ['may be a key', {'src/a.js': `export const text = '${sentence}'`, 'src/fr.json': {[sentence]: 'Nous'}}],
  [
    'does not need this correction',
    {'src/a.njk': `<p>${sentence}</p>`, 'dist/b.html': page(`<p>${sentence}</p>`, 'fo')}
  ],
  [
    'a.po, where it may be a key',
    {
      'src/a.jsx': `a = <Say>${sentence}</Say>`,
      'src/a.po': 'msgid ""\n"We recieve your "\n"letters daily."\nmsgstr "x"'
    }
  ],
  ['no parser', {'src/a.rst': sentence}],
  ['does not parse', {'src/a.js': `const text = '${sentence}' (((`}]
])('says "%s", and leaves the source', async (why, files) => {
  const {root, run} = await fix(files)
  const [[name, text]] = Object.entries(files)
  expect([await run(), read(root, name)]).toEqual([expect.stringContaining(why), text])
})

test('leaves a read-only file, and one that a link brings in from outside', async () => {
  const locked = await fix({'src/a.md': sentence})
  chmodSync(path.join(locked.root, 'src/a.md'), 0o444)
  expect(await locked.run()).toMatch(/read-only|cannot be written/)
  const [outside, linked] = [makeFolder({'a.md': sentence}), await fix({})]
  symlinkSync(outside, path.join(linked.root, 'src'), 'junction')
  expect([await linked.run(), read(outside, 'a.md')]).toEqual([
    expect.stringContaining('outside the project'),
    sentence
  ])
})

test('a second run without a build does not go on to the next best place', async () => {
  const {root, run} = await fix({'src/a.md': sentence, 'src/draft.md': sentence})
  utimesSync(path.join(root, 'dist/a.html'), new Date(2020, 1), new Date(2020, 1))
  await run()
  expect(await run()).toContain('so build again')
  expect([read(root, 'src/a.md'), read(root, 'src/draft.md')]).toEqual([
    sentence.replace('recieve', 'receive'),
    sentence
  ])
})

test.each([
  ['a = Das k\\u00F6nnte gro\u00df \n', 'b = fur', 'fur', 'für', 'b = für'],
  ['a = k\\u00F6nnte\n', 'b = fur', 'fur', 'für', 'b = f\\u00FCr'],
  ['', 'b = {0} doesnt', 'doesnt', "doesn't", "b = {0} doesn''t"],
  ["a = can't\n", 'b = It doesnt', 'doesnt', "doesn't", "b = It doesn't"],
  ["a = can''t\n", 'b = It doesnt', 'doesnt', "doesn't", "b = It doesn''t"]
])('an edit keeps to the escapes of a .properties file (%#)', async (other, line, word, replacement, expected) => {
  const root = makeFolder({'a.properties': other + line})
  const editor = new SourceEditor({file: path.join(root, 'a.properties')})
  const end = (other + line).length
  await editor.save(editor.propose([{start: end - word.length, end, word, replacement}]))
  expect(read(root, 'a.properties')).toBe(other + expected)
})

test('a file and a link to it are one source, and get one edit', async () => {
  const {root, run} = await fix(
    {'README.md': sentence, 'b.md': 'It is definately so.'},
    '*.md',
    '--default-language=en'
  )
  symlinkSync('README.md', path.join(root, 'a.md'))
  await run()
  expect([read(root, 'README.md'), read(root, 'b.md')]).toEqual([
    'We receive your letters daily.',
    'It is definitely so.'
  ])
})

test('an unsure typo is listed, and written only with --unsafe', async () => {
  const files = {
    'dist/a.html': page('<p>They make an noise in the night.</p>'),
    'src/a.md': 'They make an noise in the night.'
  }
  const [careful, bold] = [await fix(files), await fix(files, '--unsafe')]
  expect([await careful.run(), read(careful.root, 'src/a.md')]).toEqual([
    expect.stringMatching(/Not sure enough.*an noise → a noise/s),
    files['src/a.md']
  ])
  await bold.run()
  expect(read(bold.root, 'src/a.md')).toBe('They make a noise in the night.')
})

test('400 fixes in one file take one parse and one check', async () => {
  const root = makeFolder({'a.md': `${sentence}\n\n`.repeat(400)})
  const spies = [vi.spyOn(readers, 'readOrGuess'), vi.spyOn(readers, 'readProse')]
  const editor = new SourceEditor({file: path.join(root, 'a.md')})
  const starts = Array.from({length: 400}, (_, index) => index * (sentence.length + 2) + 3)
  await editor.save(
    editor.propose(starts.map((start) => ({start, end: start + 7, word: 'recieve', replacement: 'receive'})))
  )
  expect(spies.map(({mock}) => mock.calls.length)).toEqual([1, 1])
  expect(read(root, 'a.md')).toBe('We receive your letters daily.\n\n'.repeat(400))
})
