import {capitalise, lowerCase} from '../../languages/casing.ts'
import {splitClitics} from '../../languages/clitics.ts'
import {type Frequencies, frequenciesOf} from '../../languages/dictionaries/common-words.ts'
import type {Speller} from '../../languages/dictionaries/speller.ts'
import {addCount} from '../../support/collections.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised} from '../../support/letters.ts'
import type {SiteEvidence} from './evidence.ts'
import {dictionaryNeighbours} from './neighbours.ts'
import {knownCorrections, softwareTerms} from './vocabularies.ts'
import {WordIndex} from './word-index.ts'

/** Remembers answers that depend only on a dictionary, so that a later run need not load it. */
export type Memo = <Value>(key: string, compute: () => Value) => Value

/** English frequencies come in broad classes, which miss how far these stand out. */
const englishFunctionWords = new Set(
  `a about after all also an and any are as at be been but by can do does each for from has have how i if in into is it
  its more no not of on one only or our should so some than that the their them then there these they this to was we
  were what when which will with would you your`.split(/\s+/)
)

/** The share of running text that a dictionary word gets when no list of common words has it. */
const rareShare = 4e-7
/** The size at which a site's own counts weigh as much as general frequency. */
const generalWeight = 30_000

const generalIndex = lazyByKey((language: string) => new WordIndex(frequenciesOf(language).keys()))
const termsByLowerCase = lazy(() => new Map(softwareTerms().map((term) => [term.toLowerCase(), term])))
const termIndex = lazy(() => new WordIndex(termsByLowerCase().keys()))

/** The words that a writer on this site may have meant, and how likely each is. Keys are in lower case. */
export class Lexicon {
  readonly language: string
  readonly speller: Speller
  readonly #memo: Memo
  readonly #general: Frequencies
  readonly #counts = new Map<string, number>()
  /** Words that only the site vouches for, with their spelling. */
  readonly #own = new Map<string, string>()
  readonly #listed = new Set<string>()
  readonly #siteIndex = lazy(() => new WordIndex(this.#counts.keys()))
  readonly #listedIndex = lazy(
    () => new WordIndex([...this.#listed].filter((key) => isCapitalised(this.#own.get(key)!)))
  )
  readonly #total: number
  readonly #siteWeight: number

  constructor(speller: Speller, evidence: SiteEvidence, siteJargon: {word: string; count: number}[], memo: Memo) {
    const {language} = speller
    this.language = language
    this.speller = speller
    this.#memo = memo
    this.#general = frequenciesOf(language)
    let total = 1
    for (const {word, count} of [...evidence.rightWords(language).entries, ...siteJargon]) {
      if (!word.includes('-')) addCount(this.#counts, this.keyOf(word), count)
      total += count
    }
    // Sorted, so that the lower-case spelling wins whatever the order of the pages.
    for (const word of [...siteJargon.map((each) => each.word), ...evidence.listedWords(language)].sort())
      this.#own.set(this.keyOf(word), splitClitics(word, language).core)
    for (const word of evidence.listedWords(language)) this.#listed.add(this.keyOf(word))
    this.#total = total
    // A template repeated on every page adds words and no knowledge, so the size is capped by the vocabulary's.
    const size = Math.min(total, this.#counts.size ** 2 / 60)
    this.#siteWeight = Math.max(0.1, size / (size + generalWeight))
  }

  keyOf(word: string): string {
    return /^[A-HJ-Za-z][a-z]*$/.test(word)
      ? word.toLowerCase()
      : lowerCase(splitClitics(asSpelled(word), this.language).core, this.language)
  }

  accepts(word: string): boolean {
    return this.remember(`is ${word}`, () => this.speller.accepts(word))
  }

  remember<Value>(key: string, compute: () => Value): Value {
    return this.#memo(`${this.speller.key} ${key}`, compute)
  }

  countOf(key: string): number {
    return this.#counts.get(key) ?? 0
  }

  isListed(key: string): boolean {
    return this.#listed.has(key)
  }

  isNearListedName(key: string): boolean {
    return this.#listedIndex().near(key, 1).length > 0
  }

  isFamiliar(key: string): boolean {
    return this.countOf(key) > 1 || this.#generalShare(key) >= 1e-5
  }

  isFunctionWord(key: string): boolean {
    return this.#generalShare(key) >= 1.2e-3
  }

  /** The expected share of a word in this site's text. */
  shareOf(key: string): number {
    return (this.#siteWeight * this.countOf(key)) / this.#total + (1 - this.#siteWeight) * this.#generalShare(key)
  }

  /** The right spelling of a word, if it has one here. */
  spell(key: string): string | undefined {
    return [key, capitalise(key, this.language)].find((form) => this.accepts(form)) ?? this.#own.get(key)
  }

  /** What a known English misspelling stands for, in this text's own spelling. */
  correctionsOf(key: string): string[] {
    if (this.language !== 'en') return []
    return this.remember(`known ${key}`, () => knownCorrections(key)).flatMap((each) =>
      each.includes(' ') ? each : (this.spell(each.toLowerCase()) ?? termsByLowerCase().get(each) ?? [])
    )
  }

  inDictionaryNear(key: string, mayBeCapitalised: boolean, maxCost: number): string[] {
    // In steps, so that a small change to the site does not make the remembered answer useless.
    const step = [0.3, 0.7, 1.1, 1.4, 2].find((cost) => cost >= maxCost) ?? Number.POSITIVE_INFINITY
    return this.remember(`near ${mayBeCapitalised} ${step} ${key}`, () =>
      dictionaryNeighbours(key, mayBeCapitalised, step, this.speller)
    )
  }

  /** Right words up to `limit` edits away that this site uses, that are common, or that are software terms. */
  inUseNear(key: string, limit: number, minShare: number): string[] {
    const common = this.remember(`common ${limit} ${key}`, () => [
      ...generalIndex(this.language)
        .near(key, limit)
        .flatMap((word) => [word, capitalise(word, this.language)].find((form) => this.speller.accepts(form)) ?? []),
      // Software terms are spelled the American way, which must not be offered for other English.
      ...(this.language === 'en' ? termIndex().near(key, 1) : []).flatMap((term) =>
        this.#general.has(term) ? [] : termsByLowerCase().get(term)!
      )
    ])
    const isLikely = (word: string): boolean => this.shareOf(lowerCase(word, this.language)) >= minShare
    return [
      ...common.filter(isLikely),
      ...this.#siteIndex()
        .near(key, limit)
        .filter(isLikely)
        .flatMap((word) => this.spell(word) ?? [])
    ]
  }

  #generalShare(key: string): number {
    if (this.language === 'en' && englishFunctionWords.has(key)) return key === 'the' ? 3e-2 : 3e-3
    const share = this.#general.get(key)
    if (share !== undefined || this.language === 'en') return share ?? rareShare
    // A short list misses most forms of an inflected language, and may be missing altogether.
    return rareShare * 5
  }
}
