import {maxWordLength} from '../../languages/word-shape.ts'
import {ensure} from '../../support/lazy.ts'
import {asRead} from '../../support/letters.ts'
import type {PageScan, UncheckedText, Vocabulary} from '../../types/scan.ts'
import {splitWords} from '../words/split-words.ts'
import type {Tokens} from './tokens.ts'

/** A page's words in one language. */
export class LanguageTally {
  words = 0
  readonly #numbers: number[] = []
  readonly #vocabulary: string[] = []
  readonly #counts: number[] = []

  /** Counts a word that the dictionary has. Its place is kept with the token, which saves a second look-up. */
  addRight(tokens: Tokens, number: number): void {
    this.words++
    const place = tokens.placesInTally[number]!
    if (place < this.#numbers.length && this.#numbers[place] === number) this.#counts[place]!++
    else {
      tokens.placesInTally[number] = this.#numbers.length
      this.#numbers.push(number)
      this.#vocabulary.push(tokens.words[number]!)
      this.#counts.push(1)
    }
  }

  vocabulary(lang: string): Vocabulary['right'][number] {
    return {lang, words: this.#vocabulary.join(' '), counts: this.#counts}
  }
}

/** The distinct words of code samples, and the parts of those such as `readLine`, in lower case. A few are there twice. */
function wordsOfCode(code: string): string {
  const distinct = [...new Set(code.match(/(?<![A-Za-zÀ-ÿ])[A-Za-zÀ-ÿ]{2,60}/g))].join(' ')
  const parts = distinct
    .match(/(?<![^ ])\S*?[a-z][A-Z]\S*/g)
    ?.join(' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  return (parts ? `${distinct} ${parts}` : distinct).toLowerCase()
}

/** Counts a page's words, checked and not. */
export class Tally {
  readonly #checked = new Map<string, LanguageTally>()
  readonly #unchecked = new Map<string, UncheckedText & {distinct?: Set<string>}>()
  readonly names: string[] = []
  /** The text of its code samples. */
  code = ''

  of(lang: string): LanguageTally {
    return ensure(this.#checked, lang, () => new LanguageTally())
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
    this.code += text
  }

  #entry(cause: Pick<UncheckedText, 'reason' | 'lang' | 'fault'>): UncheckedText & {distinct?: Set<string>} {
    return ensure(this.#unchecked, `${cause.reason} ${cause.lang}`, () => ({...cause, words: 0}))
  }

  result(): Pick<PageScan, 'checked' | 'unchecked' | 'vocabulary'> {
    const checked = [...this.#checked].filter(([, {words}]) => words > 0)
    return {
      checked: checked.map(([lang, {words}]) => ({lang, words})),
      unchecked: [...this.#unchecked.values()].map(({distinct, ...entry}) => ({
        ...entry,
        distinctWords: distinct && [...distinct]
      })),
      vocabulary: {
        right: checked.map(([lang, tally]) => tally.vocabulary(lang)),
        names: {words: this.names.join(' ')},
        code: wordsOfCode(this.code)
      }
    }
  }
}
