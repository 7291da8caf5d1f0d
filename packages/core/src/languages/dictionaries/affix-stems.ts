import {lazyByKey} from '../../support/lazy.ts'
import {PackedWords} from '../../support/packed-words.ts'
import type {Affix, AffixRules} from './affix-rules.ts'

/** A line of a `.dic` file. */
export interface Stem {
  flags: string[]
  /** It is `Iphone` for `iPhone`: a way to find the word when it is written in capitals. */
  isStandIn: boolean
}

const none: Stem[] = []

export function withOneCapital(word: string): string {
  return word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase()
}

/** Finds the stem that a word is a form of, with at most one prefix and two suffixes, as Hunspell does. */
export class AffixStems {
  readonly #lines: PackedWords
  readonly #rules: AffixRules
  readonly #needsAffix: string
  readonly #onlyInCompound: string
  readonly #isCircumfix: string
  /** The fewest letters that an affix must leave. */
  readonly #minRest: number

  constructor(dic: Buffer, rules: AffixRules, stripsWholeWords: boolean) {
    this.#lines = new PackedWords(dic, {tailMark: '/'})
    this.#rules = rules
    this.#needsAffix = rules.setting('NEEDAFFIX') ?? ''
    this.#onlyInCompound = rules.setting('ONLYINCOMPOUND') ?? ''
    this.#isCircumfix = rules.setting('CIRCUMFIX') ?? ''
    this.#minRest = stripsWholeWords ? 0 : 1
  }

  /** The stems that are spelled just so. */
  spelled(word: string): Stem[] {
    return this.#lines.has(word, true) ? this.#stemsOf(word) : none
  }

  readonly #stemsOf = lazyByKey((word: string): Stem[] => {
    const stemAt = (place: number, isStandIn: boolean): Stem => ({
      flags: this.#rules.flagsIn(this.#lines.tailAt(place)),
      isStandIn
    })
    const stems = this.#lines.placesOf(word).map((place) => stemAt(place, false))
    if (stems.length > 0 || /^\p{Ll}/u.test(word)) return stems
    return this.#lines.placesOf(word, true).flatMap((place) => {
      const [written, stem] = [this.#lines.wordAt(place), stemAt(place, true)]
      const needsOne = /.\p{Lu}/u.test(written) && (/\p{Ll}/u.test(written) || stem.flags.length > 0)
      return needsOne && withOneCapital(written) === word ? stem : []
    })
  })

  /** The stem of a word, bare or with affixes. */
  of(word: string, allowsStandIn: boolean): Stem | undefined {
    const isAllowed = ({flags, isStandIn}: Stem): boolean =>
      !flags.includes(this.#onlyInCompound) && (allowsStandIn || !isStandIn)
    const bare = this.spelled(word).find((stem) => isAllowed(stem) && !stem.flags.includes(this.#needsAffix))
    const stem = bare ?? this.#withoutPrefix(word) ?? this.#withoutSuffix(word)
    return stem && isAllowed(stem) ? stem : undefined
  }

  #withoutPrefix(word: string): Stem | undefined {
    const {prefixes} = this.#rules
    for (let length = 0; length <= Math.min(prefixes.longest, word.length - this.#minRest); length++) {
      for (const {stripped, affixes} of prefixes.adding(word.slice(0, length)) ?? []) {
        const rest = stripped + word.slice(length)
        for (const prefix of affixes) {
          if (!prefix.fits(rest)) continue
          const bare =
            !prefix.gives.includes(this.#needsAffix) &&
            this.spelled(rest).find(({flags}) => flags.includes(prefix.flag))
          const stem = bare || (prefix.combines && this.#withoutSuffix(rest, prefix))
          if (stem) return stem
        }
      }
    }
    return undefined
  }

  /** `prefix` has been taken off the word already, and so has the suffix `outer`. */
  #withoutSuffix(word: string, prefix?: Affix, outer?: Affix): Stem | undefined {
    const {suffixes} = this.#rules
    for (let length = 0; length <= Math.min(suffixes.longest, word.length - this.#minRest); length++) {
      const group = suffixes.adding(word.slice(word.length - length))
      if (!group) continue
      const head = word.slice(0, word.length - length)
      for (const {stripped, affixes, following} of group) {
        const rest = head + stripped
        for (const stem of this.spelled(rest))
          for (const suffix of affixes) if (this.#takes(stem, suffix, prefix, outer) && suffix.fits(rest)) return stem
        for (const suffix of outer ? [] : following) {
          if ((prefix && !suffix.combines) || !suffix.fits(rest)) continue
          const isPrefixGiven = prefix && suffix.gives.includes(prefix.flag)
          const stem = this.#withoutSuffix(rest, isPrefixGiven ? undefined : prefix, suffix)
          if (stem) return stem
        }
      }
    }
    return undefined
  }

  #takes({flags}: Stem, {flag, gives, combines}: Affix, prefix: Affix | undefined, outer: Affix | undefined): boolean {
    return (
      (flags.includes(flag) || prefix?.gives.includes(flag) === true) &&
      (!prefix || (combines && (flags.includes(prefix.flag) || gives.includes(prefix.flag)))) &&
      gives.includes(this.#isCircumfix) === (prefix?.gives.includes(this.#isCircumfix) ?? false) &&
      (outer
        ? gives.includes(outer.flag)
        : !gives.includes(this.#needsAffix) || prefix?.gives.includes(this.#needsAffix) === false)
    )
  }
}
