const [lineFeed, space] = [10, 32]
/** The bit in which a Latin letter differs from its capital, in ASCII and in the second byte of most accented ones. */
const caseBit = 0x20
const maxWordBytes = 512

/** The word that is being looked up. */
const asked = new Uint8Array(maxWordBytes + 4)
const encoder = new TextEncoder()

/** Writes a word to `asked` as UTF-8, and gives its length. `TextEncoder` costs more to call than the whole look-up. */
function encode(word: string): number {
  let length = 0
  for (let at = 0; at < word.length && length < maxWordBytes; at++) {
    const code = word.charCodeAt(at)
    if (code >= 0x800) return encoder.encodeInto(word, asked).written
    if (code >= 0x80) asked[length++] = 0xc0 | (code >> 6)
    asked[length++] = code < 0x80 ? code : 0x80 | (code & 0x3f)
  }
  return length
}

function mix(hash: number, byte: number): number {
  return Math.imul(hash ^ (byte | caseBit), 0x01000193)
}

/** Files each word, and gives their number. A word's row holds its start, its end and the next row of its bucket. */
function fill(bytes: Uint8Array, isStop: Uint8Array, tailMark: number, buckets: Int32Array, rows: Int32Array): number {
  let row = 0
  for (let at = 0; at < bytes.length; at++) {
    if (isStop[bytes[at]!] === 1 || bytes[at] === space) continue
    row += 3
    rows[row] = at
    let hash = 0
    while (at < bytes.length && isStop[bytes[at]!] === 0) hash = mix(hash, bytes[at++]!)
    const bucket = (hash ^ (hash >>> 15)) & (buckets.length - 1)
    rows[row + 1] = at
    rows[row + 2] = buckets[bucket]!
    buckets[bucket] = row
    if (at < bytes.length && bytes[at] === tailMark) while (at < bytes.length && bytes[at] !== lineFeed) at++
  }
  return row / 3
}

export interface WordLayout {
  /** The characters between words, beside line ends. */
  separators?: string
  /** Ends a word too, and what follows it on the line is the word's tail. */
  tailMark?: string
}

/**
 * The words of a UTF-8 file, looked up where they stand. Making a string of each for a `Set` takes ten times as long,
 * and a check asks for only a few of them.
 */
export class PackedWords {
  readonly #bytes: Buffer
  readonly #buckets: Int32Array
  readonly #rows: Int32Array
  readonly #count: number

  constructor(bytes: Buffer, {separators = '', tailMark = ''}: WordLayout = {}) {
    const isStop = new Uint8Array(256)
    for (const byte of Buffer.from(`\r\n${separators}${tailMark}`)) isStop[byte] = 1
    this.#bytes = bytes
    this.#buckets = new Int32Array(2 ** Math.min(17, Math.ceil(Math.log2(bytes.length / 8 + 1))))
    // Memory that is never touched costs nothing, so there can be a row for as many words as could fit.
    this.#rows = new Int32Array(3 * (2 + (bytes.length >> 1)))
    this.#count = fill(bytes, isStop, tailMark ? tailMark.charCodeAt(0) : -1, this.#buckets, this.#rows)
  }

  has(word: string, inAnyCase = false): boolean {
    return this.#search(word, 0, inAnyCase ? caseBit : 0) !== 0
  }

  /** The places of a word among the words of the file, in order. With `inAnyCase`, a few other words may be among them. */
  placesOf(word: string, inAnyCase = false): number[] {
    const places: number[] = []
    const ignored = inAnyCase ? caseBit : 0
    for (let row = this.#search(word, 0, ignored); row !== 0; row = this.#search(word, row, ignored))
      places.unshift(row / 3 - 1)
    return places
  }

  wordAt(place: number): string {
    return this.#bytes.toString('utf8', this.#rows[3 * place + 3], this.#rows[3 * place + 4])
  }

  /** The rest of a word's line, after the mark. */
  tailAt(place: number): string {
    const start = this.#rows[3 * place + 4]!
    const end = this.#bytes.indexOf(lineFeed, start)
    return this.#bytes.toString('utf8', start + 1, end === -1 ? undefined : end).trimEnd()
  }

  words(): string[] {
    const text = this.#bytes.toString('latin1')
    return Array.from({length: this.#count}, (_, place) => {
      const word = text.slice(this.#rows[3 * place + 3], this.#rows[3 * place + 4])
      return /[^ -~]/.test(word) ? this.wordAt(place) : word
    })
  }

  /** The word's next row after `previous` in its bucket, or 0. */
  #search(word: string, previous: number, ignored: number): number {
    const bytes = this.#bytes
    const rows = this.#rows
    const length = encode(word)
    let hash = 0
    for (let at = 0; at < length; at++) hash = mix(hash, asked[at]!)
    const bucket = (hash ^ (hash >>> 15)) & (this.#buckets.length - 1)
    for (let row = previous === 0 ? this.#buckets[bucket]! : rows[previous + 2]!; row !== 0; row = rows[row + 2]!) {
      const start = rows[row]!
      if (rows[row + 1]! - start !== length) continue
      let at = 0
      while (at < length && (bytes[start + at]! | ignored) === (asked[at]! | ignored)) at++
      if (at === length) return row
    }
    return 0
  }
}
