// Short ways to write a profile's data.
import type {Ending, Respelling} from './profile.ts'

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/))
}

/** The base forms of a word, by each of the endings that it has. */
export function basesBy(endings: readonly Ending[], word: string): string[] {
  return endings.flatMap(([ending, ...bases]) =>
    ending.test(word) ? bases.map((base) => word.replace(ending, base)) : []
  )
}

/** Stress marks are for learners and for rare words, and no part of the spelling. */
export const stressMarks: Respelling = {
  toDictionary: (word) => [
    word
      .normalize('NFD')
      .replace(/[\u0300\u0301]/g, '')
      .normalize('NFC')
  ]
}
