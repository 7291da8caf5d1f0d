import {ensure, lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {WordCounts} from '../support/word-counts.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Vocabulary} from '../types/scan.ts'

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteVocabulary {
  /** For a language, the words that only a word list knows. */
  readonly listedWords: (language: string) => Set<string> = lazyByKey(() => new Set())
  /** How often each word in mixed case occurs. */
  readonly names: WordCounts = new WordCounts()
  readonly #right = new Map<string, WordCounts>()
  readonly #code = new WordCounts()

  add({right, names, code}: Vocabulary): void {
    this.names.addAll(names)
    this.#code.addAll({words: code})
    for (const counted of right) this.rightWords(primaryLanguage(counted.lang)).addAll(counted)
  }

  addListed(word: string, lang: string): void {
    this.rightWords(primaryLanguage(lang)).addAll({words: word})
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** How often each right word occurs, as written. */
  rightWords(language: string): WordCounts {
    return ensure(this.#right, language, () => new WordCounts())
  }

  /** Whether a code sample has a word, given in lower case. */
  isInCode(word: string): boolean {
    return this.#code.has(word)
  }

  toVocabulary(): Vocabulary {
    const right = [...this.#right].map(([lang, words]) => ({lang, ...words.all()}))
    return {right, names: this.names.all(), code: this.#code.all().words}
  }
}
