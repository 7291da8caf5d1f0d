import path from 'node:path'
import {folderOf, readData} from '../../support/assets.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {profileOf} from '../profiles/index.ts'
import {endsWord, isLastEdge, letterCount, letterShift, parseTrie, targetShift, type WordGraph} from './trie-file.ts'
import {TrieSearch} from './trie-search.ts'

const plus = '+'.charCodeAt(0)

/** Every form of every word of a language, written out. Unlike an engine, it holds nothing that is merely possible. */
export class WordTrie {
  readonly #graph: WordGraph
  readonly #search = lazy(() => new TrieSearch(this.#graph))

  constructor(graph: WordGraph) {
    this.#graph = graph
  }

  has(word: string): boolean {
    return (this.#edgeAfter(word) & endsWord) !== 0
  }

  /** Whether some word starts with these letters and goes on. */
  continues(start: string): boolean {
    return this.#edgeAfter(start) >>> targetShift !== 0
  }

  /** A way to make a word of the trie's pieces of compounds, which are written `first+`, `+middle+` and `+last`. */
  piecesOf(word: string, isFirst = true): string[] | undefined {
    let edge = isFirst ? this.#graph.root : this.#step(this.#graph.root, plus)
    for (let at = 0; at < word.length && edge !== 0; at++) {
      edge = this.#step(edge, word.charCodeAt(at))
      if (at === 0) continue
      if (at === word.length - 1) return !isFirst && edge & endsWord ? [word] : undefined
      const rest = this.#step(edge, plus) & endsWord ? this.piecesOf(word.slice(at + 1), false) : undefined
      if (rest) return [word.slice(0, at + 1), ...rest]
    }
    return undefined
  }

  /** The words within some edits of a lower-case one, accents and capitals aside. Two edits spare the first letter. */
  near(word: string, edits: number): string[] {
    return this.#search().near(word, edits)
  }

  /** The edge with a letter that follows another edge, or 0. */
  #step(from: number, code: number): number {
    const {cells, alphabet} = this.#graph
    for (let place = from >>> targetShift, edge = 0; place !== 0 && (edge & isLastEdge) === 0; ) {
      edge = cells[++place]!
      if (alphabet[(edge >> letterShift) & (letterCount - 1)] === code) return edge
    }
    return 0
  }

  #edgeAfter(letters: string): number {
    let edge = this.#graph.root
    for (let at = 0; at < letters.length && edge !== 0; at++) edge = this.#step(edge, letters.charCodeAt(at))
    return edge
  }
}

/** The trie of a language, if its profile names one. */
export const trieOf: (language: string) => WordTrie | undefined = lazyByKey((language) => {
  const {trie} = profileOf(language)
  return trie && new WordTrie(readData(path.join(folderOf(trie.package), trie.file), parseTrie))
})
