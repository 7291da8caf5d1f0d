import {spelledOut, withoutAccents} from '../../support/letters.ts'
import {bitOf, endsWord, isLastEdge, letterCount, letterShift, targetShift, type WordGraph} from './trie-file.ts'

const maxLength = 200
/** After the last letter of the typed word. */
const none = 0x7fff

/** Walks a graph for the words that are near a typed one. */
export class TrieSearch {
  readonly #cells: Int32Array
  readonly #root: number
  readonly #alphabet: Uint16Array
  /** For each Latin letter and the apostrophe, its plain lower-case form; and 0 for what cannot be in a suggestion. */
  readonly #plain: Int32Array
  /** For a letter that people spell out, its two letters as one number. */
  readonly #pairs: Int32Array
  readonly #typed = new Int32Array(maxLength + 3)
  readonly #trail = new Uint16Array(maxLength + 4)
  #length = 0
  #found: string[] = []

  constructor({cells, root, alphabet}: WordGraph) {
    const letters = Array.from(alphabet, (code) => String.fromCharCode(code).toLowerCase())
    this.#cells = cells
    this.#root = root
    this.#alphabet = alphabet
    this.#plain = Int32Array.from(letters, (letter, index) =>
      alphabet[index]! < 0x180 && /[\p{L}']/u.test(letter) ? withoutAccents(letter).charCodeAt(0) : 0
    )
    this.#pairs = Int32Array.from(letters, (letter) => {
      const pair = spelledOut[letter]
      return pair ? (pair.charCodeAt(0) << 15) | pair.charCodeAt(1) : -1
    })
  }

  near(word: string, edits: number): string[] {
    const plain = withoutAccents(word).replace(/[ßœæ]/g, (each) => spelledOut[each]!)
    if (plain.length > maxLength) return []
    this.#length = plain.length
    for (let at = 0; at < plain.length + 3; at++)
      this.#typed[at] = at < plain.length ? Math.min(plain.charCodeAt(at), none - 1) : none
    this.#found = []
    this.#walk(this.#root, 0, 0, edits)
    return this.#found.length < 2 ? this.#found : [...new Set(this.#found)].sort()
  }

  /** Goes on after an edge, with the typed word read up to `at`, and `left` edits to spend. */
  #walk(into: number, at: number, depth: number, left: number): void {
    const cells = this.#cells
    const length = this.#length
    if (at === length && (into & endsWord) !== 0) this.#keep(depth)
    const mayEdit = left === 1 || (left > 1 && at > 0)
    const next = this.#typed[at]!
    const afterNext = this.#typed[at + 1]!
    if (mayEdit && at < length) this.#walk(into, at + 1, depth, left - 1)
    let place = into >>> targetShift
    if (place === 0 || (!mayEdit && (cells[place]! & bitOf(next)) === 0)) return
    for (let edge = 0; (edge & isLastEdge) === 0; ) {
      edge = cells[++place]!
      const letter = (edge >> letterShift) & (letterCount - 1)
      const plain = this.#plain[letter]!
      if (plain === 0) continue
      this.#trail[depth] = this.#alphabet[letter]!
      if (plain === next) this.#walk(edge, at + 1, depth + 1, left)
      if (this.#pairs[letter] === ((next << 15) | afterNext)) this.#walk(edge, at + 2, depth + 1, left)
      if (!mayEdit) continue
      // After the last edit, only a node that has the very next letter is worth a visit.
      const ahead = left > 1 ? -1 : cells[edge >>> targetShift]!
      if (plain !== next && at < length && (afterNext === none || (ahead & bitOf(afterNext)) !== 0))
        this.#walk(edge, at + 1, depth + 1, left - 1)
      if (next === none || (ahead & bitOf(next)) !== 0) {
        this.#walk(edge, at, depth + 1, left - 1)
        if (plain === afterNext) this.#swap(edge, at, depth + 1, left - 1)
      }
    }
  }

  /** The second of two swapped letters has been taken, and the first comes now. */
  #swap(into: number, at: number, depth: number, left: number): void {
    for (let place = into >>> targetShift, edge = 0; place !== 0 && (edge & isLastEdge) === 0; ) {
      edge = this.#cells[++place]!
      const letter = (edge >> letterShift) & (letterCount - 1)
      this.#trail[depth] = this.#alphabet[letter]!
      if (this.#plain[letter] === this.#typed[at]) this.#walk(edge, at + 2, depth + 1, left)
    }
  }

  #keep(length: number): void {
    let word = ''
    for (let at = 0; at < length; at++) word += String.fromCharCode(this.#trail[at]!)
    this.#found.push(word)
  }
}
