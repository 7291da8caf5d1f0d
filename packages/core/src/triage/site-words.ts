import {lowerCase} from '../languages/casing.ts'
import {jargon} from '../languages/vocabularies/names-and-terms.ts'
import {addCount, groupBy, lastAtOrBefore} from '../support/collections.ts'
import {lazy, lazyByKey} from '../support/lazy.ts'
import {isCapitalised} from '../support/letters.ts'
import type {Rejection} from '../types/observation.ts'
import type {RealWords} from './real-words.ts'
import {coreOf, groupRejections, type RejectedWord} from './rejected-words.ts'
import type {SiteVocabulary} from './site-vocabulary.ts'
import {countWritings} from './usage.ts'
import {WordIndex} from './weighing/word-index.ts'

/** A rejected word written this often is one of the site's own, which others may be typos of. */
const jargonWritings = 5

const minSize = 500

/** In steps of 9%. Every word's evidence has the site's size, and an edit should not move the verdicts on other words. */
function roughly(figure: number): number {
  return 2 ** (Math.round(Math.log2(figure) * 8) / 8)
}

/** What the forms of one word have in common, roughly. */
export function familyOf(key: string): string {
  return key.slice(0, Math.max(5, key.length - 3))
}

/** How a site uses the words of one language, right and rejected. Keys are in lower case. */
export class SiteWords {
  readonly real: RealWords
  readonly rejected: RejectedWord[]
  /** In how many different sentences a word was written and rejected. */
  readonly writingsOf: (key: string) => number
  readonly #vocabulary: SiteVocabulary
  readonly #size: number
  readonly #counts = new Map<string, number>()
  /** Words that only the site vouches for, with their spelling. */
  readonly #own = new Map<string, string>()
  readonly #listed = new Set<string>()
  readonly #rejectedKeys: string[]
  readonly #keys = lazy(() => [...this.#counts.keys()].sort())
  readonly #index = lazy(() => new WordIndex(this.#counts.keys()))
  readonly #listedNames = lazy(
    () => new WordIndex([...this.#listed].filter((key) => isCapitalised(this.#own.get(key)!)))
  )

  constructor(real: RealWords, vocabulary: SiteVocabulary, rejections: Rejection[]) {
    const {language} = real
    this.real = real
    this.#vocabulary = vocabulary
    this.rejected = groupRejections(rejections, language)
    const byKey = groupBy(this.rejected, ({key}) => key)
    this.#rejectedKeys = [...byKey.keys()].sort()
    const writingsIn = lazyByKey((alike: RejectedWord[]) => countWritings(alike.flatMap((each) => each.written)))
    this.writingsOf = (key) => (byKey.has(key) ? writingsIn(byKey.get(key)!) : 0)

    for (const [word, count] of vocabulary.rightWords(language))
      if (!word.includes('-')) addCount(this.#counts, this.keyOf(word), count)
    this.#size = Math.max(minSize, roughly(this.#counts.size))
    const ownJargon = this.rejected.filter(
      ({key}) => jargon().has(key) || (this.writingsOf(key) >= jargonWritings && !real.isAlwaysWrong(key))
    )
    for (const {key, written} of ownJargon) addCount(this.#counts, key, written.length)
    // Sorted, so that the lower-case spelling wins whatever the order of the pages.
    for (const word of [...ownJargon.map((each) => each.word), ...vocabulary.listedWords(language)].sort())
      this.#own.set(this.keyOf(word), coreOf(word, language))
    for (const word of vocabulary.listedWords(language)) this.#listed.add(this.keyOf(word))
  }

  keyOf(word: string): string {
    const {language} = this.real
    return /^[A-HJ-Za-zà-ÿ][a-zß-ÿ]*$/.test(word) ? word.toLowerCase() : lowerCase(coreOf(word, language), language)
  }

  /** About how many distinct right words there are. All very small sites count as one size. */
  size(): number {
    return this.#size
  }

  isInCode(key: string): boolean {
    return this.#vocabulary.isInCode(key)
  }

  countOf(key: string): number {
    return this.#counts.get(key) ?? 0
  }

  /** Whether a word as written was rejected, and is not a known misspelling. */
  isUnknown(word: string): boolean {
    const key = this.keyOf(word)
    return this.writingsOf(key) > 0 && this.real.correctionsOf(key).length === 0
  }

  /** Whether the site uses another form of a word. */
  hasRelativeOf(key: string): boolean {
    return this.#relativesIn(this.#keys(), key) > 0
  }

  /** How many other forms of a word were rejected too. A typo comes in one form. */
  rejectedRelativesOf(key: string): number {
    return this.#relativesIn(this.#rejectedKeys, key)
  }

  /** Whether the dictionary lacks a word that the site vouches for, by using or by listing it. */
  isOwn(key: string): boolean {
    return this.#own.has(key)
  }

  isListed(key: string): boolean {
    return this.#listed.has(key)
  }

  isNearListedName(key: string): boolean {
    return this.#listed.size > 0 && this.#listedNames().near(key, 1).length > 0
  }

  /** The site's words within one or two edits, as they are spelled. */
  near(key: string, edits: number): string[] {
    return this.#index()
      .near(key, edits)
      .flatMap(
        (other) =>
          (other === key ? undefined : this.#own.get(other)) ??
          (this.#isWrittenSo(other) ? other : this.real.spell(other)) ??
          []
      )
  }

  /** A word that passed in lower case needs no look-up, which some dictionaries are slow at. */
  #isWrittenSo(key: string): boolean {
    return !this.#own.has(key) && this.#vocabulary.rightWords(this.real.language).has(key) && !this.real.speller.hasTrie
  }

  #relativesIn(sorted: string[], key: string): number {
    if (key.length < 5) return 0
    const family = familyOf(key)
    const last = lastAtOrBefore(sorted, `${family}\uffff`, (each) => each)
    let relatives = 0
    for (let at = last; at >= 0 && relatives < 4 && sorted[at]!.startsWith(family); at--)
      if (sorted[at] !== key) relatives++
    return relatives
  }
}
