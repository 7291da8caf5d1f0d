import {readFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {folderOf} from '../../support/assets.ts'
import {frequenciesOf} from '../vocabularies/common-words.ts'
import {affixEngine} from './affix-engine.ts'
import {hunspellEngine, startHunspell} from './hunspell-engine.ts'
import {readPair} from './hunspell-pair.ts'

const shapes = [
  (word) => word,
  (word) => word[0].toUpperCase() + word.slice(1).toLowerCase(),
  (word) => word.toUpperCase(),
  (word) => word.toLowerCase(),
  (word) => `${word}.`,
  (word) => `${word}s`,
  (word) => word.slice(0, -1) || word,
  (word) => `l'${word}`,
  (word) => `Dell'${word}`,
  (word) => `re${word}`,
  (word) => `${word}-`,
  (word, other) => `${word}-${other}`,
  (word, other) => word.slice(0, -2) + other.slice(-3)
]

test.each(['en', 'es', 'fr', 'it'])('it gives Hunspell’s verdicts on the built-in %s dictionary', async (language) => {
  await startHunspell()
  const [aff, dic] = ['aff', 'dic'].map((ending) => path.join(folderOf(`dictionary-${language}`), `index.${ending}`))
  const pair = readPair({aff, dic})
  const [own, hunspell] = [affixEngine(pair.aff, readFileSync(dic), true), hunspellEngine(pair)]
  const stems = pair.dic.match(/^\p{L}[^/\n]*/gmu)
  const among = (words) => fc.nat(words.length - 1).map((index) => words[index])
  const word = fc.oneof(among(stems), among(frequenciesOf(language).keys()))
  const words = fc
    .sample(fc.tuple(word, word), {seed: 1, numRuns: 2500})
    .flatMap(([first, second]) => shapes.map((shape) => shape(first, second)))

  expect(words.filter((each) => own.accepts(each) !== hunspell.accepts(each))).toEqual([])
  const share = words.filter(own.accepts).length / words.length
  expect(share).toBeGreaterThan(0.3)
  expect(share).toBeLessThan(0.8)
})

test('a word that may not be cut passes only whole', () => {
  const [aff, dic] = ['SFX S Y 1\nSFX S 0 s .\n', Buffer.from('well\nknown\nyo-yo/S\n')]
  const words = ['well-known', 'yo-yos']
  expect(words.filter(affixEngine(aff, dic, true).accepts)).toEqual(words)
  expect(words.filter(affixEngine(aff, dic, false).accepts)).toEqual(['yo-yos'])
})
