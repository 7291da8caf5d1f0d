import {addCount} from '../support/collections.ts'
import {ensure, lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {CountedWords, Vocabulary} from '../types/scan.ts'

type Counts = Map<string, number>

function addAll(sum: Counts, {words, counts}: CountedWords): void {
  for (const [index, word] of words.split(' ').entries()) if (word) addCount(sum, word, counts?.[index])
}

function listed(sum: Counts): Required<CountedWords> {
  return {words: [...sum.keys()].join(' '), counts: [...sum.values()]}
}

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteVocabulary {
  /** For a language, the words that only a word list knows. */
  readonly listedWords: (language: string) => Set<string> = lazyByKey(() => new Set())
  /** How often each word in mixed case occurs. */
  readonly names: Counts = new Map()
  readonly #right = new Map<string, Counts>()
  readonly #code: Counts = new Map()

  add({right, names, code}: Vocabulary): void {
    addAll(this.names, names)
    addAll(this.#code, {words: code})
    for (const counted of right) addAll(this.rightWords(primaryLanguage(counted.lang)), counted)
  }

  addListed(word: string, lang: string): void {
    addAll(this.rightWords(primaryLanguage(lang)), {words: word})
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** How often each right word occurs, as written. */
  rightWords(language: string): Counts {
    return ensure(this.#right, language, () => new Map())
  }

  /** Whether a code sample has a word, given in lower case. */
  isInCode(word: string): boolean {
    return this.#code.has(word)
  }

  toVocabulary(): Vocabulary {
    const right = [...this.#right].map(([lang, words]) => ({lang, ...listed(words)}))
    return {right, names: listed(this.names), code: listed(this.#code).words}
  }
}
