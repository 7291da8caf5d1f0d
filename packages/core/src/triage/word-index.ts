import {editDistance} from '../edit-distance.ts'
import {ensure} from '../lazy.ts'
import {withoutAccents} from '../letters.ts'

interface Entry {
  word: string
  plain: string
  /** One bit for each letter that the word has. */
  letters: number
}

function lettersOf(word: string): number {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30)
  return bits
}

function hasAtMost(bits: number, count: number): boolean {
  let rest = bits
  for (let step = 0; step < count; step++) rest &= rest - 1
  return rest === 0
}

function shelfOf(length: number, letter: number): number {
  return length * 0x10000 + letter
}

/**
 * Finds the words within an edit or two of another, accents aside. Two edits must leave the first letter alone.
 * One edit leaves the first or the last, so words are shelved by both.
 */
export class WordIndex {
  readonly #byFirst = new Map<number, Entry[]>()
  readonly #byLast = new Map<number, Entry[]>()

  constructor(words: Iterable<string>) {
    const none = (): Entry[] => []
    for (const word of words) {
      const plain = withoutAccents(word)
      const entry = {word, plain, letters: lettersOf(plain)}
      ensure(this.#byFirst, shelfOf(plain.length, plain.charCodeAt(0)), none).push(entry)
      ensure(this.#byLast, shelfOf(plain.length, plain.charCodeAt(plain.length - 1)), none).push(entry)
    }
  }

  near(word: string, limit: number): string[] {
    const plain = withoutAccents(word)
    const own = lettersOf(plain)
    const found = new Set<string>()
    const search = (shelves: Map<number, Entry[]>, letter: number, edits: number): void => {
      for (let length = plain.length - edits; length <= plain.length + edits; length++) {
        for (const entry of shelves.get(shelfOf(length, letter)) ?? []) {
          // Each edit brings in one letter at most, and takes out one.
          const isClose = hasAtMost(own & ~entry.letters, edits) && hasAtMost(entry.letters & ~own, edits)
          if (isClose && editDistance(plain, entry.plain, edits) <= edits) found.add(entry.word)
        }
      }
    }
    search(this.#byFirst, plain.charCodeAt(0), limit)
    search(this.#byLast, plain.charCodeAt(plain.length - 1), 1)
    return [...found].sort()
  }
}
