import {groupBy} from '../../support/collections.ts'
import {editDistance} from '../../support/edit-distance.ts'
import {ensure, lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'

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

function shelve(words: string[], side: 'first' | 'last'): Map<string, Shelf> {
  const shelves = new Map<string, Shelf>()
  const none = (): Shelf => ({words: [], plains: [], letters: []})
  for (const word of words) {
    const plain = withoutAccents(word)
    const shelf = ensure(shelves, plain[side === 'first' ? 0 : plain.length - 1]!, none)
    shelf.words.push(word)
    shelf.plains.push(plain)
    shelf.letters.push(lettersOf(plain))
  }
  return shelves
}

/**
 * Finds the words within an edit or two of another, accents aside. Two edits must leave the first letter alone.
 * One edit leaves the first or the last, so words are shelved by both, each length when it is first needed.
 */
export class WordIndex {
  readonly #byLength: Map<number, string[]>
  readonly #byFirst = lazyByKey((length: number) => shelve(this.#byLength.get(length) ?? [], 'first'))
  readonly #byLast = lazyByKey((length: number) => shelve(this.#byLength.get(length) ?? [], 'last'))

  constructor(words: Iterable<string>) {
    this.#byLength = groupBy(words, (word) => word.length)
  }

  near(word: string, limit: number): string[] {
    const plain = withoutAccents(word)
    const own = lettersOf(plain)
    const found = new Set<string>()
    for (let length = word.length - limit; length <= word.length + limit; length++) {
      const byFirst = this.#byFirst(length).get(plain[0]!)
      const byLast = Math.abs(length - word.length) <= 1 && this.#byLast(length).get(plain.at(-1)!)
      if (byFirst) collect(byFirst, plain, own, limit, found)
      if (byLast) collect(byLast, plain, own, 1, found)
    }
    return [...found].sort()
  }
}
