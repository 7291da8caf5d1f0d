import {endianness} from 'node:os'

const space = 32
/** The word that is being looked up, since reading a string costs several times as much as reading this. */
let asked = new Uint16Array(256)

/**
 * Numbers words from 0, and finds them by their place in a text. Every word of a site comes through one. A `Map` would
 * need each cut out as a string first, and would give the garbage collector far more to do.
 */
export class WordTable {
  size = 0
  /** In pairs: a word's hash, and its number plus one. */
  #slots = new Int32Array(512)
  /** The words, each with a space after it. */
  #letters = new Uint16Array(1024)
  /** Where each word starts, and where the next will. */
  readonly #starts: number[] = [0]
  /** The hash of the last word that was not found. */
  #hash = 0

  /** A word's number. It is -1 if the word is not there. */
  find(text: string, start = 0, end = text.length): number {
    const length = end - start
    if (length > asked.length) asked = new Uint16Array(length * 2)
    const word = asked
    let hash = length
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(start + at)
      word[at] = code
      hash = Math.imul(hash ^ code, 0x2f0b4a87)
    }
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff
    const slots = this.#slots
    const letters = this.#letters
    for (let slot = (hash << 1) & (slots.length - 1); ; slot = (slot + 2) & (slots.length - 1)) {
      const number = slots[slot + 1]! - 1
      if (number === -1) break
      if (slots[slot] !== hash) continue
      const from = this.#starts[number]!
      let at = 0
      while (at < length && letters[from + at] === word[at]) at++
      if (at === length && this.#starts[number + 1] === from + length + 1) return number
    }
    this.#hash = hash
    return -1
  }

  /** A word's number, which is the old `size` if the word is new. */
  add(text: string, start = 0, end = text.length): number {
    const known = this.find(text, start, end)
    return known === -1 ? this.#addAsked(end - start) : known
  }

  /** All words in order, with spaces between them. */
  text(): string {
    const bytes = Buffer.from(this.#letters.buffer, 0, 2 * Math.max(0, this.#starts[this.size]! - 1))
    return (endianness() === 'LE' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le')
  }

  #addAsked(length: number): number {
    const from = this.#starts[this.size]!
    if (from + length >= this.#letters.length) {
      const letters = new Uint16Array(4 * (from + length))
      letters.set(this.#letters)
      this.#letters = letters
    }
    for (let at = 0; at < length; at++) this.#letters[from + at] = asked[at]!
    this.#letters[from + length] = space
    this.#starts.push(from + length + 1)
    this.#file(this.#hash, ++this.size)
    if (this.size * 4 > this.#slots.length) {
      const old = this.#slots
      this.#slots = new Int32Array(old.length * 4)
      for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.#file(old[slot]!, old[slot + 1]!)
    }
    return this.size - 1
  }

  #file(hash: number, held: number): void {
    const slots = this.#slots
    let slot = (hash << 1) & (slots.length - 1)
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1)
    slots[slot] = hash
    slots[slot + 1] = held
  }
}
