import {capitalise} from '../../languages/casing.ts'
import {splitClitics} from '../../languages/clitics.ts'
import type {Speller} from '../../languages/dictionaries/speller.ts'
import {sharedPrefixes} from '../../languages/prefixes.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import type {Profile} from '../../languages/profiles/profile.ts'
import {isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {wellKnownProducts} from '../../languages/vocabularies/well-known-names.ts'
import {isExempt, isMixedCase} from '../../languages/word-shape.ts'
import type {PageSettings} from '../../options/settings.ts'
import {asSpelled, detach, isCapitalised, isUpperCase} from '../../support/letters.ts'

export type Verdict = 'right' | 'wrong' | 'exempt'

/**
 * The verdict on a token that stands free. It is `listed` if the dictionary has it just so, and `regular` if a rule
 * makes it. A `name` is exempt, and shaped like a product's. One `ofParts` is judged between its hyphens.
 */
type Mark = 'listed' | 'regular' | 'wrong' | 'exempt' | 'upperCase' | 'name' | 'ofParts'

/** There is one for each distinct token, so that it is judged once for the whole site. */
export interface Token {
  word: string
  mark: Mark
}

/** Whether an unchecked word is shaped like a product's name. */
export function isNameShaped(word: string): boolean {
  return /^[A-Za-z]{0,20}(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2})[A-Za-z]{0,20}$/.test(word)
}

/** Whether an unchecked word would be checked with `check.upperCase`. */
export function isInCapitals(word: string): boolean {
  return !/\d/.test(word) && word.split(/['’]/).some(isUpperCase)
}

/** Beside the shared prefixes, these are right before a hyphen in any language. */
const otherPrefix = /^(?:ex|infra|mid|neo|pré|proto|quasi|un|uni)$/i

/** Judges single words in one language. */
export class WordJudge {
  readonly #tokens = new Map<string, Token>()
  readonly #speller: Speller
  readonly profile: Profile
  readonly #check: PageSettings['check']

  constructor(speller: Speller, check: PageSettings['check']) {
    this.#speller = speller
    this.profile = profileOf(speller.language)
    this.#check = check
  }

  /** Whether the dictionary has a word just as it stands. */
  has(written: string): boolean {
    return this.#speller.accepts(asSpelled(written))
  }

  tokenOf(written: string): Token {
    let token = this.#tokens.get(written)
    if (!token) {
      token = {word: detach(written), mark: this.#markOf(written)}
      this.#tokens.set(token.word, token)
    }
    return token
  }

  #markOf(token: string): Mark {
    const hasParts = /[‐‑-]/.test(token)
    if (this.isExempt(token))
      return hasParts ? 'ofParts' : isNameShaped(token) ? 'name' : isInCapitals(token) ? 'upperCase' : 'exempt'
    if (this.has(token)) return 'listed'
    return hasParts ? 'ofParts' : this.#isRegular(token, '', '') ? 'regular' : 'wrong'
  }

  /** Tries a word with the punctuation that may belong to it: bzw., Arbeits-, po’, ’s-Hertogenbosch. */
  hasInPlace(text: string, start: number, end: number): boolean {
    return (
      this.has(text.slice(start, end)) ||
      (/[.'’‐‑-]/.test(text[end] ?? '') && this.has(text.slice(start, end + 1))) ||
      (/['’‘]/.test(text[start - 1] ?? '') && this.has(text.slice(start - 1, end)))
    )
  }

  isExempt(written: string): boolean {
    return isExempt(asSpelled(written), this.#speller.language, this.#check)
  }

  /** Judges a stretch of text that has no hyphen in it. */
  judge(text: string, start: number, end: number): Verdict {
    const written = text.slice(start, end)
    if (this.isExempt(written)) return 'exempt'
    if (this.hasInPlace(text, start, end)) return 'right'
    return this.#isRegular(written, text[start - 1] ?? '', text[end] ?? '') ? 'right' : 'wrong'
  }

  /** Whether a word that the dictionary lacks is made by a rule. `before` and `after` are the characters beside it. */
  #isRegular(written: string, before: string, after: string): boolean {
    const word = asSpelled(written)
    const place = {word, before, after, has: (other: string) => this.has(other), isLoanWord}
    const {isRegular, language} = this.profile
    const elided = splitClitics(word, language).before.length
    if (isRegular?.(place) || (elided > 0 && isRegular?.({...place, word: word.slice(elided)}))) return true
    return (/[‐‑-]/.test(after) && this.#isFirstPart(word)) || this.#isBuiltOfRightWords(word)
  }

  /** What is right only before a hyphen: a prefix, a noun with a linking s, or an adjective with a linking o. */
  #isFirstPart(word: string): boolean {
    const isLinked = this.profile.compounds?.links.includes('s') && /.{4}s$/.test(word)
    const isJoiningForm = /.{5}o$/.test(word) && ['', 'e', 'al'].some((ending) => this.has(word.slice(0, -1) + ending))
    return (
      sharedPrefixes.has(word.toLowerCase()) ||
      otherPrefix.test(word) ||
      isJoiningForm ||
      Boolean(isLinked && this.has(word.slice(0, -1)))
    )
  }

  #isBuiltOfRightWords(word: string): boolean {
    const {language, endsAnyWord, hasMiddleDot} = this.profile
    const {before, core, after} = splitClitics(word, language)
    if (!hasMiddleDot && word.includes('·')) return this.#isInclusive(word.slice(before.length))
    // Dictionaries list only some of the words that take an elision or an ending. A lost vowel needs one after it.
    const mayElide = before !== '' && (isCapitalised(core) || /^[aeiouhyœæ]/.test(core.normalize('NFD')))
    const mayEnd = after !== '' && (endsAnyWord || isCapitalised(core))
    if ((mayElide || mayEnd) && (core.length < 2 || this.has(core))) return true
    // In capitals, a name such as GitHub has lost the shape by which it would have gone unchecked.
    if (isUpperCase(core)) return wellKnownProducts().has(core.toLowerCase())
    return isMixedCase(word, language) && this.isCamelCaseOfRightWords(word)
  }

  /** The first part is a word, or makes one with an ending, as in tou·te·s and Ärzt·innen. A slip in a later word shows. */
  #isInclusive(word: string): boolean {
    const [first = '', ...rest] = word.split('·')
    const continuation = this.profile.inclusive?.continuesWord
    if (continuation) {
      const ending = continuation.exec(rest[0]!)?.[0] ?? ''
      const next = rest.join('').slice(ending.length)
      const isPerson = this.has(first + ending) || (ending !== '' && this.has(first))
      return (
        this.has(first + rest.join('')) ||
        (isPerson && (next === '' || this.has(capitalise(next, this.profile.language))))
      )
    }
    const areEndings = rest.every((part) => part.length < 8 || this.has(part))
    return (
      areEndings && [first, first + rest[0], first + rest.at(-1), first + rest.join('')].some((form) => this.has(form))
    )
  }

  isCamelCaseOfRightWords(word: string): boolean {
    const parts = word.replace(/(?<=\p{Lu}{2})s$/u, '').split(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll})/u)
    return parts.every((part) => this.isExempt(part) || this.has(part))
  }
}
