import {readFileSync} from 'node:fs'
import path from 'node:path'
import {folderOf} from '../../support/assets.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {spelledOut, withoutAccents} from '../../support/letters.ts'
import {profileOf} from '../profiles/index.ts'
import type {WordGraph} from './trie-file.ts'
import {parseTrie} from './trie-file.ts'

const plus = '+'.charCodeAt(0)

/** For each Latin letter and the apostrophe, its plain lower-case form; and 0 for what cannot be in a suggestion. */
const plainCodes = lazy(() =>
  Uint16Array.from({length: 0x180}, (_, code) => {
    const character = String.fromCharCode(code)
    return /[\p{L}']/u.test(character) ? withoutAccents(character.toLowerCase()).charCodeAt(0) : 0
  })
)

/** For a letter that people spell out, its two letters as one number. */
const pairCodes = lazy(() =>
  Int32Array.from({length: 0x180}, (_, code) => {
    const pair = spelledOut[String.fromCharCode(code).toLowerCase()]
    return pair ? (pair.charCodeAt(0) << 16) | pair.charCodeAt(1) : -1
  })
)

/** Every form of every word of a language, written out. Unlike an engine, it holds nothing that is merely possible. */
export class WordTrie {
  readonly #graph: WordGraph

  constructor(graph: WordGraph) {
    this.#graph = graph
  }

  has(word: string): boolean {
    const node = this.#nodeAt(word)
    return node !== -1 && this.#graph.isWord[node] === 1
  }

  /** Whether some word starts with these letters and goes on. */
  continues(start: string): boolean {
    const node = this.#nodeAt(start)
    return node !== -1 && this.#graph.firstEdge[node] !== 0
  }

  /** A way to make a word of the trie's pieces of compounds, which are written `first+`, `+middle+` and `+last`. */
  piecesOf(word: string, isFirst = true): string[] | undefined {
    const {isWord} = this.#graph
    let node = isFirst ? 0 : this.#step(0, plus)
    for (let at = 0; at < word.length && node !== -1; at++) {
      node = this.#step(node, word.charCodeAt(at))
      if (node === -1 || at === 0) continue
      if (at === word.length - 1) return !isFirst && isWord[node] ? [word] : undefined
      const joined = this.#step(node, plus)
      const rest = joined !== -1 && isWord[joined] ? this.piecesOf(word.slice(at + 1), false) : undefined
      if (rest) return [word.slice(0, at + 1), ...rest]
    }
    return undefined
  }

  /** The words within some edits of a lower-case one, accents and capitals aside. Two edits spare the first letter. */
  near(word: string, edits: number): string[] {
    const {firstEdge, isWord, letter, target, nextEdge} = this.#graph
    const [plainOf, pairOf] = [plainCodes(), pairCodes()]
    const plain = withoutAccents(word).replace(/[ßœæ]/g, (each) => spelledOut[each]!)
    const {length} = plain
    const typed = new Int32Array(length + 2).fill(0x7fff)
    for (let at = 0; at < length; at++) typed[at] = plain.charCodeAt(at)
    const trail = new Uint16Array(length + edits + 2)
    const found = new Set<string>()

    function walk(node: number, at: number, depth: number, left: number): void {
      if (at === length && isWord[node]) found.add(String.fromCharCode(...trail.subarray(0, depth)))
      const mayEdit = left === 1 || (left > 1 && at > 0)
      if (mayEdit && at < length) walk(node, at + 1, depth, left - 1)
      const next = typed[at]!
      const afterNext = typed[at + 1]!
      for (let edge = firstEdge[node]!; edge !== 0; edge = nextEdge[edge]!) {
        const code = letter[edge]!
        const plainCode = code < 0x180 ? plainOf[code]! : 0
        if (plainCode === 0) continue
        const child = target[edge]!
        trail[depth] = code
        if (plainCode === next) walk(child, at + 1, depth + 1, left)
        else if (mayEdit && at < length) walk(child, at + 1, depth + 1, left - 1)
        if (code > 127 && pairOf[code] === ((next << 16) | afterNext)) walk(child, at + 2, depth + 1, left)
        if (!mayEdit) continue
        walk(child, at, depth + 1, left - 1)
        for (let second = plainCode === afterNext ? firstEdge[child]! : 0; second !== 0; second = nextEdge[second]!) {
          trail[depth + 1] = letter[second]!
          if (plainOf[letter[second]!] === next) walk(target[second]!, at + 2, depth + 2, left - 1)
        }
      }
    }

    walk(0, 0, 0, edits)
    return [...found].sort()
  }

  #step(node: number, code: number): number {
    const {firstEdge, letter, target, nextEdge} = this.#graph
    let edge = firstEdge[node]!
    while (edge !== 0 && letter[edge] !== code) edge = nextEdge[edge]!
    return edge === 0 ? -1 : target[edge]!
  }

  #nodeAt(letters: string): number {
    let node = 0
    for (let at = 0; at < letters.length && node !== -1; at++) node = this.#step(node, letters.charCodeAt(at))
    return node
  }
}

/** The trie of a language, if its profile names one. */
export const trieOf: (language: string) => WordTrie | undefined = lazyByKey((language) => {
  const {trie} = profileOf(language)
  return trie && new WordTrie(parseTrie(readFileSync(path.join(folderOf(trie.package), trie.file))))
})
