import fc from 'fast-check'
import {expect, test} from 'vitest'
import {PackedWords} from './packed-words.ts'

const word = fc.string({unit: fc.constantFrom(...'abAéÉж語😀-'), minLength: 1, maxLength: 4})

test('it finds what a list would', () => {
  fc.assert(
    fc.property(fc.array(word, {maxLength: 60}), fc.array(word), (listed, others) => {
      const words = new PackedWords(Buffer.from(JSON.stringify(listed)), {separators: '[",]'})
      expect(listed.map((_, place) => words.wordAt(place))).toEqual(listed)
      for (const each of [...listed, ...others]) {
        expect(words.has(each)).toBe(listed.includes(each))
        expect(words.placeOf(each) ?? -1).toBe(listed.indexOf(each))
      }
    }),
    {seed: 1}
  )
})

test('a tail belongs to its word, and is not searched', () => {
  const words = new PackedWords(Buffer.from('Reino Unido\r\n  casa/AB\r\niPhone/M\ncasa/AB\r\ncasa/A'), {tailMark: '/'})
  expect([0, 1, 2].map((place) => [words.wordAt(place), words.tailAt(place)])).toEqual([
    ['Reino Unido', ''],
    ['casa', 'AB'],
    ['iPhone', 'M']
  ])
  expect(words.placeOf('casa')).toBe(1)
  expect([words.has('AB'), words.has('Iphone')]).toEqual([false, false])
})
