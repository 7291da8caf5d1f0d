import fc from 'fast-check'
import {beforeEach, expect, test, vi} from 'vitest'
import {checkProject} from '../../../../test/support/check.ts'
import {makeFolder, page, writeFiles} from '../../../../test/support/files.ts'
import {decideOnWord} from './decide.ts'

vi.mock('./decide.ts', {spy: true})
beforeEach(() => vi.clearAllMocks())

const decidedWords = () => decideOnWord.mock.calls.map(([{word}]) => word)

test('after an edit, only the words that it bears on are decided again', async () => {
  const root = makeFolder({
    'langspell.config.json': {},
    'site/a.html': page('We walk in the gardne with a torchlite.'),
    'site/b.html': page('The garden is green.')
  })
  await checkProject(root, {cache: true})
  expect(decidedWords()).toEqual(['gardne', 'torchlite'])
  vi.clearAllMocks()
  writeFiles(root, {'site/b.html': page('The garden is green, and the garden is ours.')})
  await checkProject(root, {cache: true})
  expect(decidedWords()).toEqual(['gardne'])
})

test('whatever another page or a word list comes to hold, the report is that of a run without a cache', async () => {
  const root = makeFolder({
    'langspell.config.json': {},
    'site/a.html': page('We walk in the gardne by the rivver. The frobnicatr needs a flavor of its own, says Vexatrn.')
  })
  const piece = fc.constantFrom(
    'The garden is green.',
    'A gardne is large.',
    'We like rivvers.',
    '<code>rivver</code>',
    'Both frobnicator and flavour.',
    'One frobnicator runs, two frobnicator stop, my frobnicator hums, no frobnicator sings, a frobnicator is.',
    'The colour of the harbour, and its neighbour.'
  )
  const edit = fc.tuple(fc.array(piece, {maxLength: 5}), fc.subarray(['Vexatron', 'frobnicator']), fc.boolean())
  await fc.assert(
    fc.asyncProperty(edit, async ([pieces, listed, suggestUnknown]) => {
      writeFiles(root, {'site/b.html': page(pieces.join('<p>')), '.spelling/words.dic': listed.join('\n')})
      expect(await checkProject(root, {cache: true, suggestUnknown})).toEqual(
        await checkProject(root, {cache: false, suggestUnknown})
      )
    }),
    {seed: 11, numRuns: 40}
  )
})
