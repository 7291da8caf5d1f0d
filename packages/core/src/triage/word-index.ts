import {editDistance} from '../edit-distance.ts'
import {ensure} from '../lazy.ts'
import {withoutAccents} from '../letters.ts'

interface Shelf {
  words: string[]
  /** The words without accents. */
  plains: string[]
  /** For each word, one bit for each letter that it has. */
  letters: number[]
}

function lettersOf(word: string): number {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30)
  return bits
}

/** For a count of 1 or 2. */
function hasAtMost(bits: number, count: number): boolean {
  const rest = bits & (bits - 1)
  return (count === 1 ? rest : rest & (rest - 1)) === 0
}

function collect({words, plains, letters}: Shelf, plain: string, own: number, edits: number, found: Set<string>): void {
  for (let index = 0; index < letters.length; index++) {
    // Each edit brings in one letter at most, and takes out one.
    const isClose = hasAtMost(own & ~letters[index]!, edits) && hasAtMost(letters[index]! & ~own, edits)
    if (isClose && editDistance(plain, plains[index]!, edits) <= edits) found.add(words[index]!)
  }
}

function shelfOf(length: number, letter: number): number {
  return length * 0x10000 + letter
}

/**
 * Finds the words within an edit or two of another, accents aside. Two edits must leave the first letter alone.
 * One edit leaves the first or the last, so words are shelved by both.
 */
export class WordIndex {
  readonly #byFirst = new Map<number, Shelf>()
  readonly #byLast = new Map<number, Shelf>()

  constructor(words: Iterable<string>) {
    const none = (): Shelf => ({words: [], plains: [], letters: []})
    const put = (shelves: Map<number, Shelf>, at: number, word: string, plain: string): void => {
      const shelf = ensure(shelves, shelfOf(plain.length, plain.charCodeAt(at)), none)
      shelf.words.push(word)
      shelf.plains.push(plain)
      shelf.letters.push(lettersOf(plain))
    }
    for (const word of words) {
      const plain = withoutAccents(word)
      put(this.#byFirst, 0, word, plain)
      put(this.#byLast, plain.length - 1, word, plain)
    }
  }

  near(word: string, limit: number): string[] {
    const plain = withoutAccents(word)
    const own = lettersOf(plain)
    const found = new Set<string>()
    const search = (shelves: Map<number, Shelf>, letter: number, edits: number): void => {
      for (let length = plain.length - edits; length <= plain.length + edits; length++) {
        const shelf = shelves.get(shelfOf(length, letter))
        if (shelf) collect(shelf, plain, own, edits, found)
      }
    }
    search(this.#byFirst, plain.charCodeAt(0), limit)
    search(this.#byLast, plain.charCodeAt(plain.length - 1), 1)
    return [...found].sort()
  }
}
