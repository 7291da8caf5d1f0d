import {editDistance} from '../edit-distance.ts'
import {withoutAccents} from '../letters.ts'

interface Shelf {
  words: string[]
  plain: string[]
  letters: number[]
}

function lettersOf(word: string): number {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) & 31)
  return bits
}

function hasAtMost(bits: number, count: number): boolean {
  let rest = bits
  for (let step = 0; step < count; step++) rest &= rest - 1
  return rest === 0
}

/** Finds the words within an edit or two of another, accents aside. */
export class WordIndex {
  readonly #byLength: Shelf[] = []

  constructor(words: Iterable<string>) {
    for (const word of words) {
      const plain = withoutAccents(word)
      this.#byLength[plain.length] ??= {words: [], plain: [], letters: []}
      const shelf = this.#byLength[plain.length]!
      shelf.words.push(word)
      shelf.plain.push(plain)
      shelf.letters.push(lettersOf(plain))
    }
  }

  near(word: string, limit: number): string[] {
    const plain = withoutAccents(word)
    const own = lettersOf(plain)
    const found: string[] = []
    for (let length = plain.length - limit; length <= plain.length + limit; length++) {
      const shelf = this.#byLength[length]
      if (!shelf) continue
      for (let index = 0; index < shelf.letters.length; index++) {
        const other = shelf.letters[index]!
        // Each edit brings in one letter at most, and takes out one.
        if (!hasAtMost(own & ~other, limit) || !hasAtMost(other & ~own, limit)) continue
        if (editDistance(plain, shelf.plain[index]!, limit) <= limit) found.push(shelf.words[index]!)
      }
    }
    return found
  }
}
