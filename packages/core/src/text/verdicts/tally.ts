import {maxWordLength} from '../../languages/word-shape.ts'
import {ensure} from '../../support/lazy.ts'
import {asRead} from '../../support/letters.ts'
import type {Scan, UncheckedText} from '../../types/scan.ts'
import {splitWords} from '../words/split-words.ts'
import type {Token} from './judge-word.ts'

/** A document's words in one language: how many were checked, and how often each that the dictionary has. */
export interface LanguageTally {
  words: number
  right: Map<Token, number>
}

/** Why some text goes unchecked. */
export type Cause = Pick<UncheckedText, 'reason' | 'lang' | 'fault'>

/** The distinct words of code samples, and the parts of those such as `readLine`, in lower case. A few are there twice. */
function wordsOfCode(code: string): string {
  const distinct = [...new Set(code.match(/(?<![A-Za-zÀ-ÿ])[A-Za-zÀ-ÿ]{2,60}/g))].join(' ')
  const parts = distinct
    .match(/(?<![^ ])\S*?[a-z][A-Z]\S*/g)
    ?.join(' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  return (parts ? `${distinct} ${parts}` : distinct).toLowerCase()
}

/** Counts a document's words, checked and not. */
export class Tally {
  readonly #checked = new Map<string, LanguageTally>()
  readonly #unchecked = new Map<string, UncheckedText & {distinct?: Set<string>}>()
  readonly names: string[] = []

  of(lang: string): LanguageTally {
    return ensure(this.#checked, lang, () => ({words: 0, right: new Map()}))
  }

  addUnchecked(cause: Cause, words: number): void {
    if (words > 0) this.#entry(cause).words += words
  }

  /** Counts the words of unchecked text, and keeps those that `keep` asks for. */
  addUncheckedText(cause: Cause, text: string, keep?: (word: string) => boolean): void {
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

  #entry(cause: Cause): UncheckedText & {distinct?: Set<string>} {
    return ensure(this.#unchecked, `${cause.reason} ${cause.lang}`, () => ({...cause, words: 0}))
  }

  /** `code` is the text of the document's code samples. */
  result(code: string): Pick<Scan, 'checked' | 'unchecked' | 'vocabulary'> {
    const checked = [...this.#checked].filter(([, {words}]) => words > 0)
    return {
      checked: checked.map(([lang, {words}]) => ({lang, words})),
      unchecked: [...this.#unchecked.values()].map(({distinct, ...entry}) => ({
        ...entry,
        distinctWords: distinct && [...distinct]
      })),
      vocabulary: {
        right: checked.map(([lang, {right}]) => ({
          lang,
          words: Array.from(right.keys(), ({word}) => word).join(' '),
          counts: [...right.values()]
        })),
        names: {words: this.names.join(' ')},
        code: wordsOfCode(code)
      }
    }
  }
}
