import {allMatches} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {scriptOf} from '../../tags/match.ts'
import type {SentenceCheck} from './sentence-check.ts'

const cyrillic = 'аеорсухіјѕԁһАВЕКМНОРСТХІЈЅ'
const latin = 'aeopcyxijsdhABEKMHOPCTXIJS'
const greek = 'οινΑΒΕΖΗΙΚΜΝΟΡΤΥΧ'
const latinForGreek = 'oivABEZHIKMNOPTYX'

function mapping(from: string, to: string): [string, string][] {
  return [...from].map((letter, index) => [letter, to[index]!])
}

/** For an alphabet, the letters of others that look like its own. */
const ownLetters: Record<string, Map<string, string>> = {
  Latn: new Map([...mapping(cyrillic, latin), ...mapping(greek, latinForGreek)]),
  Cyrl: new Map(mapping(latin, cyrillic)),
  Grek: new Map(mapping(latinForGreek, greek))
}
const scriptOfLanguage = lazyByKey(scriptOf)
const mixedWord = /(?<!\p{L})(?=\p{L}{0,60}?(?:[A-Za-z][\u0370-\u052f]|[\u0370-\u052f][A-Za-z]))\p{L}+/gu

export const lookAlikeLetters: SentenceCheck = {
  kind: 'look-alike-letters',
  description: 'A word has letters of another alphabet that look the same, so no search will find it.',
  examples: [{wrong: 'It is s\u0430fe here.', word: 's\u0430fe', meant: 'safe'}],
  find: ({text, profile, has}) => {
    const letters = /[\u0370-\u052f]/.test(text) && ownLetters[scriptOfLanguage(profile.language) ?? '']
    if (!letters) return []
    return allMatches(text, mixedWord).flatMap(({0: word, index}) => {
      const replacement = [...word].map((letter) => letters.get(letter) ?? letter).join('')
      if (replacement === word || !has(replacement)) return []
      const reason = 'it has a look-alike letter from another alphabet'
      return {start: index, end: index + word.length, reason, replacement, isSure: true}
    })
  }
}
