import path from 'node:path'
import nspell from 'nspell'
import {expect, test} from 'vitest'
import {folderOf} from '../../support/assets.ts'
import {readPair} from './hunspell-pair.ts'
import {nspellEngine} from './nspell-engine.ts'

const pairOf = (name) =>
  readPair({aff: path.join(folderOf(name), 'index.aff'), dic: path.join(folderOf(name), 'index.dic')})

test('merged and loaded on demand, it gives the verdicts of whole dictionaries', () => {
  const pairs = ['dictionary-en', 'dictionary-en-gb'].map(pairOf)
  const whole = pairs.map(({aff, dic}) => nspell(aff, dic))
  const forms = [...new Set(whole.flatMap(({data}) => Object.keys(data)))].filter((word) => !/.\p{Lu}/u.test(word))
  // Sparse samples with a fresh engine each, so that few words find their stem loaded by a neighbour.
  for (const offset of [0, 1, 2, 3]) {
    const engine = nspellEngine(pairs)
    const sample = forms.filter((word, index) => index % 61 === offset || (word.length < 5 && index % 4 === offset))
    const words = sample.flatMap((word) => [word, word.toUpperCase(), `${word}q`, `un${word.toLowerCase()}`])
    expect(words.filter((word) => engine.accepts(word) !== whole.some((spell) => spell.correct(word)))).toEqual([])
  }
})
