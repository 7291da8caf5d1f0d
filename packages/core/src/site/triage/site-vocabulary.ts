import {primaryLanguage} from '../../languages/tags/match.ts'
import type {Vocabulary} from '../../page/verdicts/page-scan.ts'
import {ensure, lazyByKey} from '../../support/lazy.ts'
import {asSpelled} from '../../support/letters.ts'
import {WordTable} from '../../support/word-table.ts'

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteVocabulary {
  /** For a language, the words that only a word list knows. */
  readonly listedWords: (language: string) => Set<string> = lazyByKey(() => new Set())
  /** How often each word in mixed case occurs. */
  readonly names: WordTable = new WordTable()
  readonly #right = new Map<string, WordTable>()
  readonly #code = new WordTable()

  add({right, names, code}: Vocabulary): void {
    this.names.addAll(names.words, names.counts)
    this.#code.addAll(code)
    for (const {lang, words, counts} of right) this.rightWords(primaryLanguage(lang)).addAll(words, counts)
  }

  addListed(word: string, lang: string): void {
    this.rightWords(primaryLanguage(lang)).add(word).count++
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** How often each right word occurs, as written. */
  rightWords(language: string): WordTable {
    return ensure(this.#right, language, () => new WordTable())
  }

  /** Whether a code sample has a word, given in lower case. */
  isInCode(word: string): boolean {
    return this.#code.find(word) !== undefined
  }

  toVocabulary(): Vocabulary {
    const wordsOf = ({entries}: WordTable): string => entries.map(({word}) => word).join(' ')
    const counted = (table: WordTable): {words: string; counts: number[]} => ({
      words: wordsOf(table),
      counts: table.entries.map(({count}) => count)
    })
    const right = [...this.#right].map(([lang, table]) => ({lang, ...counted(table)}))
    return {right, names: counted(this.names), code: wordsOf(this.#code)}
  }
}
