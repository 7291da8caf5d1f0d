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
  return Math.imul(hash ^ (byte | caseBit), 0x2f0b4a87)
}

export function hashOf(word: string): number {
  const length = encode(word)
  let hash = 0
  for (let at = 0; at < length; at++) hash = mix(hash, asked[at]!)
  return hash
}

/** A slot holds a word's place plus one, under the top bits of its hash. So a miss seldom reads more than one slot. */
const placeBits = 20
const placeMask = 2 ** placeBits - 1
/** Long loops go in stretches, since V8 optimises a function sooner than a running loop. */
const stretch = 256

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
  readonly #isStop = new Uint8Array(256)
  readonly #tailMark: number
  readonly #slots: Int32Array
  /** For each word, its start and its hash. */
  #rows: Int32Array
  #count = 0

  constructor(bytes: Buffer, {separators = '', tailMark = ''}: WordLayout = {}) {
    for (const byte of Buffer.from(`\r\n${separators}${tailMark}`)) this.#isStop[byte] = 1
    this.#bytes = bytes
    this.#tailMark = tailMark ? tailMark.charCodeAt(0) : -1
    this.#rows = new Int32Array(2 * stretch + (bytes.length >> 2))
    for (let at = 0; at < bytes.length; ) {
      if (2 * (this.#count + stretch) > this.#rows.length) this.#grow()
      at = this.#readWords(at)
    }
    if (this.#count >= placeMask) throw new RangeError('the list has too many words')
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(Math.min(this.#count * 2, this.#count + 60_000) + 2)))
    for (let place = 0; place < this.#count; place += stretch) this.#file(place, Math.min(this.#count, place + stretch))
  }

  has(word: string): boolean {
    return this.placeOf(word) !== undefined
  }

  /** Where a word first is among the words of the file. */
  placeOf(word: string): number | undefined {
    const slots = this.#slots
    const hash = hashOf(word)
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const held = slots[slot & (slots.length - 1)]!
      if (held === 0) return undefined
      const place = (held & placeMask) - 1
      if ((held ^ hash) >> placeBits === 0 && this.#isAt(place, word)) return place
    }
  }

  wordAt(place: number): string {
    return this.#bytes.toString('utf8', this.#rows[2 * place], this.#endOf(place))
  }

  /** The rest of a word's line, after the mark. */
  tailAt(place: number): string {
    const bytes = this.#bytes
    const start = this.#endOf(place)
    let end = start
    while (end < bytes.length && bytes[end]! >= space) end++
    return end === start ? '' : bytes.toString('utf8', start + 1, end)
  }

  #grow(): void {
    const rows = new Int32Array(this.#rows.length * 2)
    rows.set(this.#rows)
    this.#rows = rows
  }

  #readWords(from: number): number {
    const bytes = this.#bytes
    const isStop = this.#isStop
    let at = from
    for (const last = this.#count + stretch; at < bytes.length && this.#count < last; at++) {
      if (isStop[bytes[at]!] === 1 || bytes[at] === space) continue
      this.#rows[2 * this.#count] = at
      let hash = 0
      while (at < bytes.length && isStop[bytes[at]!] === 0) hash = mix(hash, bytes[at++]!)
      this.#rows[2 * this.#count++ + 1] = hash
      if (at < bytes.length && bytes[at] === this.#tailMark) while (at < bytes.length && bytes[at] !== lineFeed) at++
    }
    return at
  }

  #file(from: number, to: number): void {
    const slots = this.#slots
    for (let place = from; place < to; place++) {
      const hash = this.#rows[2 * place + 1]!
      let slot = (hash ^ (hash >>> 15)) & (slots.length - 1)
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1)
      slots[slot] = (hash & ~placeMask) | (place + 1)
    }
  }

  #endOf(place: number): number {
    let end = this.#rows[2 * place]!
    while (end < this.#bytes.length && this.#isStop[this.#bytes[end]!] === 0) end++
    return end
  }

  #isAt(place: number, word: string): boolean {
    const [start, length] = [this.#rows[2 * place]!, encode(word)]
    let at = 0
    while (at < length && this.#bytes[start + at] === asked[at]) at++
    return at === length && this.#endOf(place) === start + length
  }
}
