import {hashOf, PackedWords} from '../../support/packed-words.ts'
import type {Affix, AffixRules, Change} from './affix-rules.ts'
import {fits} from './affix-rules.ts'

/** A line of a `.dic` file. */
export interface Stem {
  flags: string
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

  constructor(dic: Buffer, rules: AffixRules) {
    this.#lines = new PackedWords(dic, {tailMark: '/'})
    this.#rules = rules
    this.#needsAffix = rules.flag('NEEDAFFIX')
    this.#onlyInCompound = rules.flag('ONLYINCOMPOUND')
    this.#isCircumfix = rules.flag('CIRCUMFIX')
    this.#minRest = rules.setting('FULLSTRIP') === undefined ? 1 : 0
  }

  /** The stems that are spelled just so. */
  spelled(word: string): Stem[] {
    if (!this.#lines.mayHave(hashOf(word))) return none
    const stems = this.#lines.placesOf(word).map((place) => this.#stemAt(place, false))
    return stems.length > 0 || word[0] !== word[0]!.toUpperCase() ? stems : this.#standInsFor(word)
  }

  /** The stem of a word, bare or with affixes. */
  of(word: string, allowsStandIn: boolean): Stem | undefined {
    const isAllowed = ({flags, isStandIn}: Stem): boolean =>
      !flags.includes(this.#onlyInCompound) && (allowsStandIn || !isStandIn)
    const bare = this.spelled(word).find((stem) => isAllowed(stem) && !stem.flags.includes(this.#needsAffix))
    const stem = bare ?? this.#withoutSuffix(word) ?? this.#withoutPrefix(word)
    return stem && isAllowed(stem) ? stem : undefined
  }

  #stemAt(place: number, isStandIn: boolean): Stem {
    return {flags: this.#rules.flagsIn(this.#lines.tailAt(place)), isStandIn}
  }

  #standInsFor(word: string): Stem[] {
    return this.#lines.placesOf(word, true).flatMap((place) => {
      const [written, stem] = [this.#lines.wordAt(place), this.#stemAt(place, true)]
      const needsOne = written !== written.toUpperCase() || stem.flags !== ''
      const hasInnerCapital = written.slice(1) !== written.slice(1).toLowerCase()
      return needsOne && hasInnerCapital && withOneCapital(written) === word ? stem : []
    })
  }

  #withoutPrefix(word: string): Stem | undefined {
    for (const {added, stripped, affixes} of this.#rules.prefixes.changesIn(word)) {
      if (word.length - added < this.#minRest) continue
      const rest = stripped + word.slice(added)
      for (const prefix of affixes) {
        if (!fits(prefix, rest)) continue
        const bare =
          !prefix.gives.includes(this.#needsAffix) && this.spelled(rest).find(({flags}) => flags.includes(prefix.flag))
        const stem = bare || (prefix.combines && this.#withoutSuffix(rest, prefix))
        if (stem) return stem
      }
    }
    return undefined
  }

  /** `prefix` has been taken off the word already, and so has the suffix `outer`. */
  #withoutSuffix(word: string, prefix?: Affix, outer?: Affix): Stem | undefined {
    const changes = this.#rules.suffixes.changesIn(word)
    for (let index = 0, kept = -1, hash = 0; index < changes.length; index++) {
      const {added, stripped, affixes, following} = changes[index]!
      if (word.length - added < this.#minRest) continue
      if (kept !== word.length - added) {
        kept = word.length - added
        hash = hashOf(word, kept)
      }
      const mayBeListed = this.#lines.mayHave(hashOf(stripped, stripped.length, hash))
      if (!mayBeListed && (outer || following.length === 0)) continue
      const rest = word.slice(0, kept) + stripped
      const stems = mayBeListed ? this.spelled(rest) : none
      const stem =
        (stems.length > 0 && this.#taking(stems, rest, affixes, prefix, outer)) ||
        (!outer && following.length > 0 && this.#withoutSecondSuffix(rest, following, prefix))
      if (stem) return stem
    }
    return undefined
  }

  #withoutSecondSuffix(word: string, outers: Affix[], prefix: Affix | undefined): Stem | undefined {
    const mayLeadToStem = ({added, stripped}: Change): boolean =>
      added <= word.length && this.#lines.mayHave(hashOf(stripped, stripped.length, hashOf(word, word.length - added)))
    if (!this.#rules.suffixes.changesIn(word).some(mayLeadToStem)) return undefined
    for (const outer of outers) {
      if ((prefix && !outer.combines) || !fits(outer, word)) continue
      const stem = this.#withoutSuffix(word, prefix && outer.gives.includes(prefix.flag) ? undefined : prefix, outer)
      if (stem) return stem
    }
    return undefined
  }

  /** The stem that takes one of some suffixes. */
  #taking(stems: Stem[], word: string, suffixes: Affix[], prefix?: Affix, outer?: Affix): Stem | undefined {
    return stems.find((stem) =>
      suffixes.some((suffix) => this.#takes(stem, suffix, prefix, outer) && fits(suffix, word))
    )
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
