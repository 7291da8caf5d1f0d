import {addCount} from '../collections.ts'
import {ensure} from '../lazy.ts'
import {asSpelled} from '../letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {PageScan} from '../verdicts/page-scan.ts'

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteEvidence {
  /** The words of code samples, in lower case. */
  readonly code: Set<string> = new Set()
  readonly #right = new Map<string, Map<string, number>>()
  readonly #listed = new Map<string, Set<string>>()

  addPage({checked, codeWords}: PageScan): void {
    for (const word of codeWords) this.code.add(word)
    for (const {lang, vocabulary, counts} of checked) {
      const right = this.rightWords(primaryLanguage(lang))
      for (let index = 0; index < vocabulary.length; index++) addCount(right, vocabulary[index]!, counts[index])
    }
  }

  /** A word that only a word list knows. */
  addListed(word: string, lang: string): void {
    addCount(this.rightWords(primaryLanguage(lang)), word)
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** How often each right word occurs, as written. */
  rightWords(language: string): Map<string, number> {
    return ensure(this.#right, language, () => new Map())
  }

  listedWords(language: string): Set<string> {
    return ensure(this.#listed, language, () => new Set())
  }
}
