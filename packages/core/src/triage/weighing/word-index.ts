import {groupBy} from '../../support/collections.ts'
import {editDistance} from '../../support/edit-distance.ts'
import {withoutAccents} from '../../support/letters.ts'

interface Bucket {
  words: string[]
  /** For each word, one bit for each letter that it has, accents aside. */
  letters: number[]
}

/** The words of one length. */
interface Buckets {
  byFirst: Map<number, Bucket>
  byLast: Map<number, Bucket>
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

/** `longer` is how many more letters the bucket's words have. */
function collect({words, letters}: Bucket, plain: string, edits: number, longer: number, found: string[]): void {
  const own = lettersOf(plain)
  // An edit brings in one letter at most, and takes out one. Those that make up the length do only one of the two.
  const mayLose = edits - Math.max(0, longer)
  const mayGain = edits - Math.max(0, -longer)
  for (let index = 0; index < letters.length; index++) {
    const isClose = hasAtMost(own & ~letters[index]!, mayLose) && hasAtMost(letters[index]! & ~own, mayGain)
    if (isClose && editDistance(plain, withoutAccents(words[index]!), edits) <= edits) found.push(words[index]!)
  }
}

function put(buckets: Map<number, Bucket>, code: number, word: string, letters: number): void {
  const bucket = buckets.get(code)
  if (bucket) {
    bucket.words.push(word)
    bucket.letters.push(letters)
  } else buckets.set(code, {words: [word], letters: [letters]})
}

/**
 * Finds the words within an edit or two of another, accents aside. Two edits must leave the first letter alone.
 * One edit leaves the first or the last, so words are filed by both, each length when it is first needed.
 */
export class WordIndex {
  readonly #byLength: Map<number, string[]>
  readonly #buckets = new Map<number, Buckets>()

  constructor(words: Iterable<string>) {
    this.#byLength = groupBy(words, (word) => withoutAccents(word).length)
  }

  near(word: string, limit: number): string[] {
    const plain = withoutAccents(word)
    const found: string[] = []
    for (let longer = -limit; longer <= limit; longer++) {
      const {byFirst, byLast} = this.#buckets.get(plain.length + longer) ?? this.#bucketsFor(plain.length + longer)
      const first = byFirst.get(plain.charCodeAt(0))
      const last = Math.abs(longer) <= 1 && byLast.get(plain.charCodeAt(plain.length - 1))
      if (first) collect(first, plain, limit, longer, found)
      if (last) collect(last, plain, 1, longer, found)
    }
    return found.length < 2 ? found : [...new Set(found)].sort()
  }

  #bucketsFor(length: number): Buckets {
    const buckets: Buckets = {byFirst: new Map(), byLast: new Map()}
    for (const word of this.#byLength.get(length) ?? []) {
      const plain = withoutAccents(word)
      const letters = lettersOf(plain)
      put(buckets.byFirst, plain.charCodeAt(0), word, letters)
      put(buckets.byLast, plain.charCodeAt(length - 1), word, letters)
    }
    this.#buckets.set(length, buckets)
    return buckets
  }
}
