import {ensure} from '../lazy.ts'
import {asRead} from '../letters.ts'
import {splitWords} from '../words/split-words.ts'
import {maxWordLength} from '../words/word-shape.ts'
import type {CheckedText, PageScan, UncheckedText} from './page-scan.ts'

export interface LanguageTally {
  words: number
  /** Boxed, so that counting a known word is one look-up. */
  right: Map<string, {count: number}>
}

/** Counts a page's words, checked and not. */
export class Tally {
  readonly #checked = new Map<string, LanguageTally>()
  readonly #unchecked = new Map<string, UncheckedText & {distinct?: Set<string>}>()
  readonly #code = new Set<string>()

  of(lang: string): LanguageTally {
    return ensure(this.#checked, lang, () => ({words: 0, right: new Map()}))
  }

  addUnchecked(cause: Pick<UncheckedText, 'reason' | 'lang' | 'fault'>, words: number): void {
    if (words > 0) this.#entry(cause).words += words
  }

  /** Counts the words of unchecked text, and keeps those that `keep` asks for. */
  addUncheckedText(
    cause: Pick<UncheckedText, 'reason' | 'lang' | 'fault'>,
    text: string,
    keep?: (word: string) => boolean
  ): void {
    let words = 0
    splitWords(text, undefined, {
      onToken: (start, end) => {
        words++
        if (!keep || end - start > maxWordLength) return
        const entry = this.#entry(cause)
        entry.distinct ??= new Set()
        for (const part of asRead(text.slice(start, end)).split(/[‐‑-]/)) if (keep(part)) entry.distinct.add(part)
      }
    })
    this.addUnchecked(cause, words)
  }

  addCode(text: string): void {
    if (text.length > 1) this.#code.add(text)
  }

  #entry(cause: Pick<UncheckedText, 'reason' | 'lang' | 'fault'>): UncheckedText & {distinct?: Set<string>} {
    return ensure(this.#unchecked, `${cause.reason} ${cause.lang}`, () => ({...cause, words: 0}))
  }

  result(): Pick<PageScan, 'checked' | 'unchecked' | 'codeWords'> {
    const checked = [...this.#checked].map(
      ([lang, {words, right}]): CheckedText => ({
        lang,
        words,
        vocabulary: [...right.keys()],
        counts: [...right.values()].map(({count}) => count)
      })
    )
    const code = [...this.#code].join(' ')
    // Both `readLine` as a whole and its parts.
    const codeWords = new Set(
      `${code} ${code.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')}`
        .toLowerCase()
        .match(/(?<![a-zà-ÿ])[a-zà-ÿ]{2,40}(?![a-zà-ÿ])/g)
    )
    return {
      checked: checked.filter(({words}) => words > 0),
      unchecked: [...this.#unchecked.values()].map(({distinct, ...entry}) => ({
        ...entry,
        vocabulary: distinct && [...distinct]
      })),
      codeWords: [...codeWords]
    }
  }
}
