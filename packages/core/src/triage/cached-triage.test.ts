import fc from 'fast-check'
import {expect, test, vi} from 'vitest'
import {checkProject} from '../../../../test/support/check.ts'
import {makeFolder, page, writeFiles} from '../../../../test/support/files.ts'
import {RealWords} from './real-words.ts'

test('after an edit, only a new word has its candidates searched for', async () => {
  const search = vi.spyOn(RealWords.prototype, 'familiarNear')
  const searched = () => search.mock.calls.splice(0).map(([word]) => word)
  const root = makeFolder({'langspell.config.json': {}, 'site/a.html': page('We walk in the gardne with a torchlite.')})
  await checkProject(root, {cache: true})
  expect(searched()).toEqual(['gardne', 'torchlite'])
  writeFiles(root, {'site/b.html': page('The garden is green, and the rivver is ours.')})
  await checkProject(root, {cache: true})
  expect(searched()).toEqual(['rivver'])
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
