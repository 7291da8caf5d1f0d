import {expect, test} from 'vitest'
import {checkProject, wordsOf} from '../../../../../test/support/check.ts'
import {makeFolder, page, read, utf16, writeFiles} from '../../../../../test/support/files.ts'
import {langspell} from '../../../../../test/support/processes.ts'
import {parseBaseline} from './baseline-file.ts'

/** As the first release wrote it. Every later one must read it. */
const formatOne = `# langspell baseline, format 1
# Findings that are not reported: language, word, and marks of its sentences. Made by \`langspell baseline\`.
en\tVexatron
en\trecieve\tead4ab
en\tseperate\t1bef5f
`
const site = {
  'langspell.config.json': {},
  'site/a.html': page('<p>We recieve letters from Vexatron.</p><p>A seperate note.</p>')
}

test('records a sorted, versioned file', async () => {
  const root = makeFolder(site)
  expect((await langspell(root, ['baseline', 'site'])).stdout).toContain('Recorded 3 findings of 3 words (2 typos)')
  expect(read(root, 'langspell-baseline.txt')).toBe(formatOne)
  expect(await langspell(root, ['site'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The baseline hid 3 findings.')
  })
  expect((await langspell(root, ['site', '--no-baseline'])).status).toBe(1)
})

test('hides moved and edited text, reports what is new, and counts what is gone', async () => {
  const root = makeFolder({...site, 'langspell-baseline.txt': utf16(formatOne.replaceAll('\n', '\r\n'))})
  writeFiles(root, {
    'site/a.html': page('Hello'),
    'site/b.html': page('<h1>Ask Vexatron</h1><p>You will recieve a reply.</p>')
  })
  expect(await checkProject(root)).toMatchObject({findings: [], summary: {baseline: {hidden: 2, gone: 1}}})

  writeFiles(root, {'site/a.html': page('<p>Hello. We recieve letters from Vexatron.</p><p>It is neccessary.</p>')})
  const report = await checkProject(root)
  expect(wordsOf(report)).toEqual(['neccessary', 'recieve'])
  expect(report.findings[1].file).toMatch(/b\.html$/)
})

test('takes both sides of a merge', () => {
  expect(parseBaseline('# langspell baseline, format 1\nen\tteh\tbb\nen\tabc\nen\tteh\taa\n').get('en\tteh')).toEqual(
    new Set(['aa', 'bb'])
  )
})

test.each([
  ['# langspell baseline, format 2\n', /needs a newer langspell/],
  ['# langspell baseline, format 1\n<<<<<<< HEAD\n', /line 2 is a merge conflict marker/],
  ['{}', /does not start with/]
])('refuses %j', (text, message) => expect(() => parseBaseline(text)).toThrow(message))

test('writes nothing over another file, or from a site that was not read whole', async () => {
  const root = makeFolder({...site, 'notes.txt': 'mine', 'deep/a.html': '<b>'.repeat(2000)})
  expect((await langspell(root, ['baseline', 'site', '--baseline', 'notes.txt'])).status).toBe(2)
  expect(read(root, 'notes.txt')).toBe('mine')
  expect(await langspell(root, ['baseline', 'site', 'deep'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('was not written')
  })
})
