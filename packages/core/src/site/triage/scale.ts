import {lazy} from '../../support/lazy.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Candidate, Reach} from './candidates.ts'
import {type Doubts, formationDoubt, type RejectedWord, type Surroundings} from './doubts.ts'
import type {Lexicon} from './lexicon.ts'
import {accentSlip} from './slips.ts'

/** A word is a typo when its best candidate's score, with the length bonus and less the doubts, reaches this. */
const threshold = -5.8
/** A short word lands near a real one by chance, and a long one does not. Indexed by length. */
const lengthBonus = [0, -4, -3, -1.2, 0, 0.8, 1.4, 1.9, 2.3, 2.6, 2.9]
/** What a place in the list of misspellings is worth by itself. Indexed by length. */
const knownMargin = [0, 0, 0, 1, 1.6, 2.4, 3, 3.6]
/** With this much doubt, only a known misspelling, a slip in a listed name or a long word's lost accent is a typo. */
const strongDoubt = 3
/** With more doubt than this, nothing is. */
const hopeless = 4.4
/** An unknown word this close to the threshold keeps its suggestions. */
export const nearMiss = 1

function byLength(table: number[], key: string): number {
  return table[Math.min(key.length, table.length - 1)]!
}

function accentBonus(key: string): number {
  return key.length < 3 ? 0 : Math.max(0, lengthBonus[6]! - byLength(lengthBonus, key))
}

function sumOf(doubts: Doubts): number {
  return Object.values(doubts).reduce((sum, each) => sum + each)
}

/** The doubt that is left for the likeliest kind of typo. */
function leastOf(doubts: Doubts, {language}: Lexicon): number {
  return sumOf({
    ...doubts,
    repetition: doubts.repetition / 2,
    otherWord: Math.min(doubts.otherWord, language === 'en' ? Number.POSITIVE_INFINITY : 1.5)
  })
}

/** The doubt that is left once it is known what the word would be a typo of. */
function doubtGiven(candidate: Candidate, doubts: Doubts, lexicon: Lexicon): number {
  // A Spanish or French word that lost its accent, the commonest typo there, often happens to be an English one.
  if (candidate.kind === accentSlip && doubts.company === 0) return leastOf(doubts, lexicon)
  // People misspell a word the same way each time.
  if (candidate.isKnown) return sumOf({...doubts, repetition: doubts.repetition / 2})
  // A name that the team has listed is no reason to doubt a slip in it.
  return sumOf(lexicon.isListed(candidate.key) && isCapitalised(candidate.word) ? {...doubts, name: 0} : doubts)
}

/** Holds a word's candidates against the doubts about it. */
export class Scale {
  readonly doubts: Doubts
  readonly #key: string
  readonly #lexicon: Lexicon
  readonly #formation: () => number
  /** How low a candidate's score may be when there is no doubt. */
  readonly #headroom: number

  constructor(rejected: RejectedWord, surroundings: Surroundings, doubts: Doubts) {
    this.doubts = doubts
    this.#key = rejected.key
    this.#lexicon = surroundings.lexicon
    this.#formation = lazy(() => formationDoubt(rejected, surroundings))
    this.#headroom = byLength(lengthBonus, rejected.key) - threshold
  }

  /** Whether any candidate could outweigh the doubts. Most unknown words are settled here, without a search. */
  hasHope(): boolean {
    const [key, lexicon] = [this.#key, this.#lexicon]
    const doubt = leastOf(this.doubts, lexicon)
    if (doubt > hopeless) return false
    const mayHaveLostAccent = lexicon.language !== 'en' && key.length >= 8
    return (
      doubt < strongDoubt || mayHaveLostAccent || lexicon.correctionsOf(key).length > 0 || lexicon.isNearListedName(key)
    )
  }

  /** The words in use that are common enough to matter. */
  reachInUse(): Reach {
    return {minShare: 10 ** (leastOf(this.doubts, this.#lexicon) - this.#headroom - nearMiss)}
  }

  /** Searching the whole dictionary is slow, and on a large site a rare word is seldom likely enough to count. */
  couldBeRareWord(): boolean {
    const bonus = this.#lexicon.language === 'en' ? 0 : accentBonus(this.#key)
    return this.#rareMargin() + bonus >= leastOf(this.doubts, this.#lexicon)
  }

  reachInDictionary(): Reach {
    return {...this.reachInUse(), maxCost: Math.max(0, this.#rareMargin() - this.#formation() - sumOf(this.doubts))}
  }

  /** By how much a candidate makes the word a typo. Below zero it does not. */
  marginOf(candidate: Candidate): number {
    const {doubts} = this
    const doubt = doubtGiven(candidate, doubts, this.#lexicon)
    const margin = candidate.score + this.#headroom - doubt
    if (candidate.isKnown) {
      // The list is full of names and rare words, so its word alone counts for only so much.
      const listed = byLength(knownMargin, this.#key) - doubt
      return Math.min(Math.max(margin, listed), listed + (doubts.code > 0 && doubts.name < 2 ? 2.5 : 1))
    }
    // Even a short word is seldom the same as another but for an accent by chance, unless it is English.
    if (candidate.kind === accentSlip) return margin + (doubts.otherWord === 0 ? accentBonus(this.#key) : 0)
    return margin > -nearMiss ? margin - this.#formation() : margin
  }

  #rareMargin(): number {
    return Math.log10(this.#lexicon.shareOf('')) + this.#headroom
  }
}
