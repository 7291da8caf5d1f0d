import {ensure} from '../lazy.ts'
import {asSpelled, detach} from '../letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {PageScan} from '../verdicts/page-scan.ts'

/** What a site says about its own vocabulary. It grows with the number of distinct words, not of pages. */
export class SiteEvidence {
  /** The words of code samples, in lower case. */
  readonly code: Set<string> = new Set()
  readonly #right = new Map<string, Map<string, {count: number}>>()
  readonly #listed = new Map<string, Set<string>>()

  addPage({checked, codeWords}: PageScan): void {
    for (const word of codeWords.split(' ')) if (!this.code.has(word)) this.code.add(detach(word))
    for (const {lang, vocabulary, counts} of checked) {
      const right = this.rightWords(primaryLanguage(lang))
      const words = vocabulary.split(' ')
      for (let index = 0; index < counts.length; index++) this.#count(right, words[index]!, counts[index]!)
    }
  }

  /** A word that only a word list knows. */
  addListed(word: string, lang: string): void {
    this.#count(this.rightWords(primaryLanguage(lang)), word, 1)
    this.listedWords(primaryLanguage(lang)).add(asSpelled(word))
  }

  /** How often each right word occurs, as written. */
  rightWords(language: string): Map<string, {count: number}> {
    return ensure(this.#right, language, () => new Map())
  }

  #count(right: Map<string, {count: number}>, word: string, count: number): void {
    const known = right.get(word)
    if (known) known.count += count
    else right.set(detach(word), {count})
  }

  listedWords(language: string): Set<string> {
    return ensure(this.#listed, language, () => new Set())
  }
}
