// Short ways to write a profile's data.
import type {Ending, Respelling} from './profile.ts'

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/))
}

/** The base forms of a word, by each of the endings that it has. */
export function basesBy(endings: readonly Ending[], word: string): string[] {
  const bases: string[] = []
  for (const ending of endings) {
    if (!ending[0].test(word)) continue
    for (let at = 1; at < ending.length; at++) bases.push(word.replace(ending[0], ending[at] as string))
  }
  return bases
}

/** In Arabic script, vowel marks and the stretching stroke are optional, and dictionaries leave them out. */
export const vowelMarks: Respelling = {toDictionary: (word) => [word.replace(/[\u0640\u064b-\u0652\u0670]/g, '')]}

/** Stress marks are for learners, rare words and emphasis, and no part of the spelling. */
export const stressMarks: Respelling = {
  toDictionary: (word) => [
    word
      .normalize('NFD')
      .replace(/[\u0300\u0301]/g, '')
      .normalize('NFC')
  ]
}
