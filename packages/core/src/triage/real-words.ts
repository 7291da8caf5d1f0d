import {capitalise} from '../languages/casing.ts'
import type {Speller} from '../languages/dictionaries/speller.ts'
import {profileOf, profiles} from '../languages/profiles/index.ts'
import type {Profile} from '../languages/profiles/profile.ts'
import {trieOf} from '../languages/tries/word-trie.ts'
import {commonWordsOf, isLoanWord} from '../languages/vocabularies/common-words.ts'
import {frequenciesOf} from '../languages/vocabularies/frequencies.ts'
import {knownCorrectionsOf} from '../languages/vocabularies/misspellings.ts'
import {jargon, properNames, softwareTerms} from '../languages/vocabularies/names-and-terms.ts'
import {groupBy} from '../support/collections.ts'
import {lazy, lazyByKey} from '../support/lazy.ts'
import {isUpperCase, withoutAccents} from '../support/letters.ts'
import type {Memo} from '../support/memo.ts'
import {isNativeCompound} from './weighing/compounds.ts'
import {WordIndex} from './weighing/word-index.ts'

/** A word that is written about once in a million words is worth suggesting. */
export const familiarFrequency = 3
/** Rarer English words seldom turn up in other languages. */
const minFrequencyInLender = 2.5

const familiarByFirstLetter = lazyByKey((language: string) =>
  groupBy(frequenciesOf(language).wordsFrom(familiarFrequency), (word) => withoutAccents(word[0]!))
)
/** An index for each first letter, so that the check of one page builds only a few. */
const familiarIndexOf = lazyByKey((language: string) =>
  lazyByKey((letter: string) => new WordIndex(familiarByFirstLetter(language).get(letter) ?? []))
)
/** Many shorter ones are abbreviations too. */
const minKnownLength = 5

const termsByLowerCase = lazy(() => new Map(softwareTerms().map((term) => [term.toLowerCase(), term])))
const termIndex = lazy(() => new WordIndex(termsByLowerCase().keys()))

/** The words of a language that somebody has written down, whatever the site. Keys are in lower case. */
export class RealWords {
  readonly language: string
  readonly profile: Profile
  readonly speller: Speller
  readonly #answersOn: Memo

  constructor(speller: Speller, memo: Memo) {
    this.language = speller.language
    this.profile = profileOf(speller.language)
    this.speller = speller
    this.#answersOn = lazyByKey((topic) => memo(`${speller.key} ${topic}`))
  }

  remember<Value>(topic: string, key: string, compute: () => Value): Value {
    return this.#answersOn(topic)(key, compute)
  }

  /** The word as the dictionary spells it, with a capital only if it needs one. */
  spell(key: string): string | undefined {
    return this.remember('spell', key, () => this.accepted(key) ?? '') || undefined
  }

  /** Whether the dictionary takes a word in either case. With a capital, an engine tries it in lower case too. */
  allows(key: string): boolean {
    return this.speller.hasTrie ? this.spell(key) !== undefined : this.speller.accepts(capitalise(key, this.language))
  }

  /** Whether a word is listed, in either case. A compound that an engine would merely allow is not. */
  isListed(key: string): boolean {
    if (!this.speller.hasTrie) return this.#listed(key) !== undefined
    const trie = trieOf(this.language)!
    const isNoun = this.profile.capitalisesNouns && trie.has(capitalise(key, this.language))
    return (
      isNoun ||
      this.#isPrefixedPiece(key) ||
      trie.has(key) ||
      (key.length > 3 && commonWordsOf(this.language).has(key) && this.speller.accepts(key))
    )
  }

  /** What a known misspelling stands for, in this text's own spelling. */
  correctionsOf(key: string): string[] {
    return this.remember('known', key, () =>
      knownCorrectionsOf(key, this.language).flatMap((each) =>
        /[ -]/.test(each) ? each : (this.#asRealWord(each) ?? [])
      )
    )
  }

  /** No dictionary allows every right compound, so one of right words will do. */
  #asRealWord(word: string): string | undefined {
    const key = word.toLowerCase()
    const spelled = this.accepted(word) ?? termsByLowerCase().get(key)
    return spelled ?? (this.profile.compounds && isNativeCompound(key, this) ? word : undefined)
  }

  /** Whether a word is a known misspelling that is no name, term or English word, so that no amount of use makes it right. */
  isAlwaysWrong(key: string): boolean {
    const isInUse = (): boolean => jargon().has(key) || properNames().has(key) || isLoanWord(key) || this.isListed(key)
    return key.length >= minKnownLength && this.correctionsOf(key).length > 0 && !this.remember('in use', key, isInUse)
  }

  /** How often a word is written, on the Zipf scale. A Swiss `strasse` counts as `straße`. */
  frequencyOf(key: string): number {
    const {of} = frequenciesOf(this.language)
    const isRespelled = (form: string): boolean => form !== key && this.speller.respell(form) === key
    const others = this.profile.respellings?.flatMap(({toDictionary}) => toDictionary(key).filter(isRespelled)) ?? []
    return Math.max(of(key), ...others.map(of))
  }

  /** How often a word is written in English, for text in any other language. */
  frequencyInLender(key: string): number {
    const lenders = profiles.filter((other) => other.isBorrowedFrom && other.language !== this.language)
    return Math.max(0, ...lenders.map(({language}) => frequenciesOf(language).of(key, minFrequencyInLender)))
  }

  /** Whether a word is written far more often in English than in this language. */
  isLendersWord(key: string): boolean {
    if (this.profile.isBorrowedFrom || key.length < 2) return false
    return this.remember('of lender', key, () => this.frequencyInLender(key) > Math.max(3, this.frequencyOf(key) + 0.7))
  }

  /** The listed words within one or two edits. */
  listedNear(key: string, edits: number): string[] {
    if (!this.speller.hasTrie)
      return edits > 1 ? [] : this.speller.nearForms(key).flatMap((form) => this.#listed(form) ?? [])
    return trieOf(this.language)!
      .near(key, edits)
      .filter((word) => !isUpperCase(word) && !word.endsWith("'s") && this.speller.accepts(this.speller.respell(word)))
  }

  /** The familiar words with the same first letter within one or two edits, whether or not the dictionary has them. */
  familiarNear(key: string, edits: number): string[] {
    return familiarIndexOf(this.language)(withoutAccents(key.charAt(0))).near(key, edits)
  }

  /** Software terms are spelled the American way, so those that are ordinary words must not be offered for other English. */
  termsNear(key: string): string[] {
    if (!this.profile.isBorrowedFrom) return []
    const common = commonWordsOf(this.language)
    return termIndex()
      .near(key, 1)
      .flatMap((term) => (common.has(term) ? [] : termsByLowerCase().get(term)!))
  }

  /** A trie with pieces of compounds leaves out each word that two of them make, such as Vor+lage. */
  #isPrefixedPiece(key: string): boolean {
    const {prefixes, compounds} = this.profile
    for (let at = 2; compounds && at < Math.min(9, key.length - 3); at++)
      if (prefixes?.has(key.slice(0, at)) && trieOf(this.language)!.has(`+${key.slice(at)}`)) return true
    return false
  }

  /** As `spell`, for the many words of a search, which are not worth remembering. */
  accepted(word: string): string | undefined {
    return [word, capitalise(word, this.language)].find((form) => this.speller.accepts(form))
  }

  #listed(key: string): string | undefined {
    return this.speller.isListed(capitalise(key, this.language)) ? this.accepted(key) : undefined
  }
}
