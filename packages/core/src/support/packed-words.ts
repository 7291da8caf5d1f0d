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

/** The hash of a word's first `length` characters, going on from the hash of what stands before them. */
export function hashOf(word: string, length: number = word.length, before = 0): number {
  let hash = before
  for (let at = 0; at < length; at++) {
    const code = word.charCodeAt(at)
    if (code >= 0x800) return asked.subarray(0, encode(word.slice(0, length))).reduce(mix, before)
    hash = code < 0x80 ? mix(hash, code) : mix(mix(hash, 0xc0 | (code >> 6)), 0x80 | (code & 0x3f))
  }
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
    return this.#search(word, -1, 0) !== -1
  }

  /** Whether some word, in any case, could have a hash. It rules out nearly all others, before they are even put together. */
  mayHave(hash: number): boolean {
    const slots = this.#slots
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const held = slots[slot & (slots.length - 1)]!
      if (held === 0) return false
      if ((held ^ hash) >> placeBits === 0) return true
    }
  }

  /** Where a word is among the words of the file, in order. A mere repeat may be left out. With `inAnyCase`, a few other words may be among them. */
  placesOf(word: string, inAnyCase = false): number[] {
    const places: number[] = []
    const ignored = inAnyCase ? caseBit : 0
    for (let place = this.#search(word, -1, ignored); place !== -1; place = this.#search(word, place, ignored))
      places.push(place)
    return places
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
      while (
        slots[slot] !== 0 &&
        !((slots[slot]! ^ hash) >> placeBits === 0 && this.#repeats(place, (slots[slot]! & placeMask) - 1))
      )
        slot = (slot + 1) & (slots.length - 1)
      slots[slot] ||= (hash & ~placeMask) | (place + 1)
    }
  }

  /** Whether a word and its tail are the same as an earlier one's. */
  #repeats(place: number, earlier: number): boolean {
    const bytes = this.#bytes
    let at = this.#rows[2 * place]!
    const step = this.#rows[2 * earlier]! - at
    for (let isInTail = false; at < bytes.length && bytes[at] === bytes[at + step]; at++) {
      isInTail ||= bytes[at] === this.#tailMark
      if (isInTail ? bytes[at] === lineFeed : this.#isStop[bytes[at]!] === 1) return true
    }
    return false
  }

  #endOf(place: number): number {
    let end = this.#rows[2 * place]!
    while (end < this.#bytes.length && this.#isStop[this.#bytes[end]!] === 0) end++
    return end
  }

  /** The word's first place after `previous`, or -1. */
  #search(word: string, previous: number, ignored: number): number {
    const slots = this.#slots
    const hash = hashOf(word)
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const held = slots[slot & (slots.length - 1)]!
      if (held === 0) return -1
      const place = (held & placeMask) - 1
      if ((held ^ hash) >> placeBits !== 0 || place <= previous) continue
      const start = this.#rows[2 * place]!
      const length = encode(word)
      if (this.#endOf(place) - start !== length) continue
      let at = 0
      while (at < length && (this.#bytes[start + at]! | ignored) === (asked[at]! | ignored)) at++
      if (at === length) return place
    }
  }
}
