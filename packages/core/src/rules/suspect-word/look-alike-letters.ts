import {allMatches} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {scriptOf} from '../../tags/match.ts'
import type {Prose} from '../../text/prose.ts'
import type {Suspect} from '../../types/observation.ts'
import {claimCorrection} from '../corrections.ts'
import type {Claim} from '../rule.ts'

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

/** People who write about look-alike letters mix them on purpose, so such a word is no more than suspect. */
export function lookAlikesIn(prose: Prose): Claim[] {
  const {text, profile, has} = prose
  const letters = /[\u0370-\u052f]/.test(text) && ownLetters[scriptOfLanguage(profile.language) ?? '']
  if (!letters) return []
  return allMatches(text, mixedWord).flatMap(({0: word, index}) => {
    const span = {start: index, end: index + word.length}
    const replacement = [...word].map((letter) => letters.get(letter) ?? letter).join('')
    if (replacement === word || !has(replacement)) return []
    const reason = 'it has a look-alike letter from another alphabet'
    const correction = {...span, kind: 'look-alike-letters' as const, reason, replacement}
    return claimCorrection<Suspect>(correction, prose, {type: 'suspect', odds: 1, phrases: []})
  })
}
