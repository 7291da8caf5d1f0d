import {gunzipSync} from 'node:zlib'
import {spelledOut, withoutAccents} from '../../support/letters.ts'

/**
 * A graph of words in one array, so that a step reads one place in memory. A node is a number with the `bitOf` each
 * letter that leads on from it, and then its edges. An edge packs its target's place, its letter, and two marks.
 */
export interface WordGraph {
  cells: Int32Array
  /** An edge to the first node. */
  root: number
  /** The character code of each letter that edges name by number. */
  alphabet: Uint16Array
}

export const endsWord = 1
export const isLastEdge = 2
export const letterShift = 2
export const letterCount = 256
/** A target of 0 has no edges. */
export const targetShift = 10

/** The bit that stands for a plain lower-case letter. */
export function bitOf(code: number): number {
  return 1 << (code & 31)
}

/** A letter without its accent and capital, and the first of the two that people write for it. */
function bitsOf(code: number): number {
  const lower = String.fromCharCode(code).toLowerCase()
  return bitOf(withoutAccents(lower).charCodeAt(0)) | bitOf((spelledOut[lower] ?? lower).charCodeAt(0))
}

const [lineFeed, carriageReturn, reference, wordEnd, referenceEnd, back, escaped] = [10, 13, 35, 36, 59, 60, 92]
const maxDepth = 256

/** The state of a reading, which goes on in short stretches: V8 optimises a function sooner than a running loop. */
class TrieReader {
  readonly cells: Int32Array
  readonly alphabet = new Uint16Array(letterCount)
  readonly #letterOf = new Uint8Array(0x10000)
  readonly #bits = new Int32Array(letterCount)
  /** For each node by its number, an edge to it. */
  readonly #numbered: Int32Array
  /** The edges of the nodes from the root to the current one, and for each of those nodes where its own start. */
  readonly #open = new Int32Array(maxDepth * letterCount)
  readonly #starts = new Int32Array(maxDepth)
  readonly #numbers = new Int32Array(maxDepth)
  readonly #bytes: Uint8Array
  #size = 1
  #letters = 1
  #nodes = 1
  #depth = 0
  #top = 1

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
    // Memory that is never touched costs nothing, so the arrays can be as long as could ever be needed.
    this.cells = new Int32Array(bytes.length)
    this.#numbered = new Int32Array(bytes.length >> 1)
    this.#starts[0] = 1
  }

  /** Reads from a place to the end of its line, and gives the place after that. */
  readLine(from: number): number {
    const bytes = this.#bytes
    let isSteppingUp = false
    for (let at = from; at < bytes.length; at++) {
      let code = bytes[at]!
      if (code === back || code === wordEnd || (isSteppingUp && code >= 50 && code <= 57)) {
        if (code === wordEnd) this.#open[this.#starts[this.#depth]! - 1]! |= endsWord
        for (let steps = code >= 50 && code <= 57 ? code - 49 : 1; steps > 0; steps--) this.#close()
        isSteppingUp = true
        continue
      }
      isSteppingUp = false
      if (code === lineFeed || code === carriageReturn) return at + 1
      if (code === reference) {
        let node = 0
        while (++at < bytes.length && bytes[at] !== referenceEnd)
          node = node * 32 + bytes[at]! - (bytes[at]! > 57 ? 87 : 48)
        this.#open[this.#top - 1]! |= this.#numbered[node]!
        continue
      }
      if (code === escaped) code = bytes[++at]!
      if (code >= 0xc0) {
        const following = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3
        code &= 0x3f >> following
        for (let step = 0; step < following; step++) code = (code << 6) | (bytes[++at]! & 0x3f)
      }
      this.#open[this.#top++] = (this.#letterOf[code & 0xffff] || this.#addLetter(code & 0xffff)) << letterShift
      this.#starts[++this.#depth] = this.#top
      this.#numbers[this.#depth] = this.#nodes++
    }
    return bytes.length
  }

  /** Writes out the current node, steps up, and gives the edge that led to it. */
  #close(): number {
    const open = this.#open
    const start = this.#starts[this.#depth]!
    const number = this.#numbers[this.#depth--]!
    // Only a node with edges of its own has a number.
    if (start === this.#top) {
      this.#nodes--
      return open[start - 1]!
    }
    const place = this.#size++
    let bits = 0
    open[this.#top - 1]! |= isLastEdge
    for (let at = start; at < this.#top; at++) {
      bits |= this.#bits[(open[at]! >> letterShift) & (letterCount - 1)]!
      this.cells[this.#size++] = open[at]!
    }
    this.cells[place] = bits
    this.#top = start
    open[start - 1]! |= place << targetShift
    this.#numbered[number] = (place << targetShift) | (open[start - 1]! & endsWord)
    return open[start - 1]!
  }

  /** Closes what is still open, and gives the graph. */
  finish(): WordGraph {
    while (this.#depth > 0) this.#close()
    const root = this.#close()
    if (this.#size >= 2 ** (32 - targetShift)) throw new Error('the trie has too many words')
    return {cells: this.cells, root, alphabet: this.alphabet}
  }

  #addLetter(code: number): number {
    if (this.#letters === letterCount) throw new Error('the trie has too many different letters')
    this.alphabet[this.#letters] = code
    this.#bits[this.#letters] = bitsOf(code)
    this.#letterOf[code] = this.#letters
    return this.#letters++
  }
}

/**
 * Reads format 3 of cspell's tries, in which a letter steps down, `$` ends a word and steps up, `<` and digits step
 * up, and `#n;` reuses node n. cspell-trie-lib takes a second over the German file, and this under a tenth of that.
 */
export function parseTrie(file: Buffer): WordGraph {
  const bytes = file[0] === 0x1f ? gunzipSync(file, {chunkSize: file.readUInt32LE(file.length - 4) + 64}) : file
  const start = bytes.indexOf('__DATA__')
  if (!/^TrieXv3\r?\nbase=32$/m.test(bytes.toString('latin1', 0, Math.max(0, start))))
    throw new Error('it is not a trie of format 3')
  const reader = new TrieReader(bytes)
  for (let at = start + '__DATA__'.length; at < bytes.length; ) at = reader.readLine(at)
  return reader.finish()
}
