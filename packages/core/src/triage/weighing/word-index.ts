import {groupBy} from '../../support/collections.ts'
import {editDistance} from '../../support/edit-distance.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'

interface Entry {
  word: string
  /** Without accents. */
  plain: string
  /** One bit for each letter of that. */
  letters: number
}

function lettersOf(word: string): number {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30)
  return bits
}

/** For a count up to 2. */
function hasAtMost(bits: number, count: number): boolean {
  const rest = bits & (bits - 1)
  return (count <= 0 ? bits : count === 1 ? rest : rest & (rest - 1)) === 0
}

function entryOf(word: string): Entry {
  const plain = withoutAccents(word)
  return {word, plain, letters: lettersOf(plain)}
}

/** `longer` is how many more letters the entries have than the word that is sought. */
function within(entries: Entry[] = [], sought: Entry, edits: number, longer: number): Entry[] {
  // An edit brings in one letter at most, and takes out one. Those that make up the length do only one of the two.
  const mayLose = edits - Math.max(0, longer)
  const mayGain = edits - Math.max(0, -longer)
  return entries.filter(
    ({plain, letters}) =>
      hasAtMost(sought.letters & ~letters, mayLose) &&
      hasAtMost(letters & ~sought.letters, mayGain) &&
      editDistance(sought.plain, plain, edits) <= edits
  )
}

/**
 * Finds the words within an edit or two of another, accents aside. Two edits must leave the first letter alone.
 * One edit leaves the first or the last, so words are filed by both, each length when it is first needed.
 */
export class WordIndex {
  readonly #byLength: Map<number, string[]>
  readonly #ofLength = lazyByKey((length: number) => {
    const entries = this.#byLength.get(length)?.map(entryOf) ?? []
    return {byFirst: groupBy(entries, ({plain}) => plain[0]), byLast: groupBy(entries, ({plain}) => plain.at(-1))}
  })

  constructor(words: Iterable<string>) {
    this.#byLength = groupBy(words, (word) => withoutAccents(word).length)
  }

  near(word: string, limit: number): string[] {
    const sought = entryOf(word)
    const found: Entry[] = []
    for (let longer = -limit; longer <= limit; longer++) {
      const {byFirst, byLast} = this.#ofLength(sought.plain.length + longer)
      found.push(...within(byFirst.get(sought.plain[0]), sought, limit, longer))
      if (Math.abs(longer) <= 1) found.push(...within(byLast.get(sought.plain.at(-1)), sought, 1, longer))
    }
    return [...new Set(found.map((entry) => entry.word))].sort()
  }
}
