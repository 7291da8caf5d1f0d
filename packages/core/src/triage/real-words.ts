import {capitalise} from '../languages/casing.ts'
import type {Speller} from '../languages/dictionaries/speller.ts'
import {profileOf} from '../languages/profiles/index.ts'
import type {Profile} from '../languages/profiles/profile.ts'
import {trieOf} from '../languages/tries/word-trie.ts'
import {frequenciesOf, isLoanWord} from '../languages/vocabularies/common-words.ts'
import {jargon, softwareTerms} from '../languages/vocabularies/names-and-terms.ts'
import {lazy, lazyByKey} from '../support/lazy.ts'
import {isUpperCase, withoutAccents} from '../support/letters.ts'
import {WordIndex} from './weighing/word-index.ts'

/** Remembers answers from run to run, so that a later one need not load a dictionary or search again. */
export type Memo = (topic: string) => Answers

/** The answers on one topic, by their word. One that depends on more than its word is computed again unless it `holds`. */
export type Answers = <Value>(word: string, compute: () => Value, holds?: (answer: Value) => boolean) => Value

const commonIndexOf = lazyByKey((language: string) => new WordIndex(frequenciesOf(language).keys()))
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

  remember<Value>(topic: string, key: string, compute: () => Value, holds?: (answer: Value) => boolean): Value {
    return this.#answersOn(topic)(key, compute, holds)
  }

  /** The word as the dictionary spells it, with a capital only if it needs one. */
  spell(key: string): string | undefined {
    return this.remember('spell', key, () => this.#accepted(key) ?? '') || undefined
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
      (key.length > 3 && frequenciesOf(this.language).has(key) && this.speller.accepts(key))
    )
  }

  /** What a known misspelling stands for, in this text's own spelling. */
  correctionsOf(key: string): string[] {
    const {knownCorrections} = this.profile
    if (!knownCorrections) return []
    return this.remember('known', key, () =>
      knownCorrections(key).flatMap((each) =>
        each.includes(' ') ? each : (this.#accepted(each) ?? termsByLowerCase().get(each.toLowerCase()) ?? [])
      )
    )
  }

  /** Whether a word is a typo on the face of it: a known one, or one slip from a common word. */
  isPlainSlip(key: string): boolean {
    const isNear = (word: string): boolean =>
      word.toLowerCase() !== key && (key.length > 6 || withoutAccents(word) === key)
    const isPlain = (): boolean =>
      this.correctionsOf(key).length > 0 || (!isLoanWord(key) && this.commonNear(key, 1).some(isNear))
    return key.length > 3 && this.remember('plain', key, () => !jargon().has(key) && isPlain())
  }

  /** The listed words within one or two edits. */
  listedNear(key: string, edits: number): string[] {
    if (!this.speller.hasTrie)
      return edits > 1 ? [] : this.speller.nearForms(key).flatMap((form) => this.#listed(form) ?? [])
    return trieOf(this.language)!
      .near(key, edits)
      .filter((word) => !isUpperCase(word) && !word.endsWith("'s") && this.speller.accepts(this.speller.respell(word)))
  }

  /** The common words within one or two edits. */
  commonNear(key: string, edits: number): string[] {
    return commonIndexOf(this.language)
      .near(key, edits)
      .flatMap((word) => this.#accepted(word) ?? [])
  }

  /** Software terms are spelled the American way, so those that are ordinary words must not be offered for other English. */
  termsNear(key: string): string[] {
    if (!this.profile.isBorrowedFrom) return []
    const common = frequenciesOf(this.language)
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

  #accepted(word: string): string | undefined {
    return [word, capitalise(word, this.language)].find((form) => this.speller.accepts(form))
  }

  #listed(key: string): string | undefined {
    return this.speller.isListed(capitalise(key, this.language)) ? this.#accepted(key) : undefined
  }
}
