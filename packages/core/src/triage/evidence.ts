import {lazyByKey} from '../lazy.ts'
import {asSpelled} from '../letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {PageScan} from '../verdicts/page-scan.ts'
import {WordTable} from '../word-table.ts'

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteEvidence {
  /** For a language, how often each right word occurs, as written. */
  readonly rightWords: (language: string) => WordTable = lazyByKey(() => new WordTable())
  /** For a language, the words that only a word list knows. */
  readonly listedWords: (language: string) => Set<string> = lazyByKey(() => new Set())
  readonly #code = new WordTable()

  addPage({checked, codeWords}: PageScan): void {
    this.#code.addAll(codeWords)
    for (const {lang, vocabulary, counts} of checked) this.rightWords(primaryLanguage(lang)).addAll(vocabulary, counts)
  }

  addListed(word: string, lang: string): void {
    this.rightWords(primaryLanguage(lang)).add(word).count++
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** Whether a code sample has a word, given in lower case. */
  isInCode(word: string): boolean {
    return this.#code.find(word) !== undefined
  }
}
