import {capitalise} from '../../languages/casing.ts'
import {frequenciesOf, rareEnglish} from '../../languages/dictionaries/common-words.ts'
import {isMixedCase} from '../../languages/word-shape.ts'
import type {Rejection} from '../../page/verdicts/page-scan.ts'
import {isCapitalised, isUpperCase} from '../../support/letters.ts'
import type {SiteEvidence} from './evidence.ts'
import {type Formation, formationOf, makesCompounds} from './formation.ts'
import type {Lexicon} from './lexicon.ts'
import {slipBetween} from './slips.ts'
import {adjacentWords, isHyphenated, isInTitle, isMentioned, nearbyWords, startsSentence} from './usage.ts'
import {jargon} from './vocabularies.ts'

/** A rejected word with all its occurrences in one language. */
export interface RejectedWord {
  /** Without an elided article or possessive ending. */
  word: string
  key: string
  rejections: Rejection[]
}

export interface Surroundings {
  lexicon: Lexicon
  evidence: SiteEvidence
  /** How many times a word, in lower case, was written and rejected. */
  writings(key: string): number
}

/** Reasons to think that a word was meant as it stands. Each unit makes a typo ten times less likely. */
export interface Doubts {
  name: number
  code: number
  repetition: number
  /** It is jargon, a rare word, or a word of another language. */
  otherWord: number
  company: number
  mention: number
}

/** Enough to judge by. The choice must not depend on the order of the pages, so the rejections come sorted. */
const sampleSize = 8

function nameDoubt({word, rejections}: RejectedWord, lexicon: Lexicon): number {
  if (isUpperCase(word)) return word.length > 4 ? 1 : 3
  if (isMixedCase(word, lexicon.language)) return 2
  if (!isCapitalised(word)) return 0
  const isOrdinary = (other: string): boolean =>
    lexicon.isFamiliar(lexicon.keyOf(other)) && lexicon.accepts(lexicon.keyOf(other))
  const doubtOf = (rejection: Rejection): number => {
    const isBesideName = adjacentWords(rejection).some((other) => isCapitalised(other) && !isOrdinary(other))
    // Every German noun has a capital.
    if (lexicon.language === 'de') return isBesideName ? 1.5 : 0.4
    if (isBesideName) return 4
    if (isInTitle(rejection, isOrdinary)) return 1.3
    return startsSentence(rejection) ? 1 : 3.5
  }
  return Math.max(...rejections.slice(0, sampleSize).map(doubtOf))
}

/** Whether a word is a typo on the face of it: a known one, or a likely slip in a common word. */
function isPlainSlip(key: string, lexicon: Lexicon): boolean {
  if (key.length < 4) return false
  const maxCost = key.length > 6 ? 1.6 : 0.7
  const isLikely = (word: string): boolean =>
    (slipBetween(key, word.toLowerCase(), lexicon.language, 1)?.cost ?? Number.POSITIVE_INFINITY) <= maxCost
  return (
    lexicon.correctionsOf(key).length > 0 ||
    lexicon.inUseNear(key, 1, 0).some((word) => word.toLowerCase() !== key && isLikely(word))
  )
}

/** Unknown words in a cluster are a quotation, a list of names or filler text, unless they are all just typos. */
export function companyDoubt({rejections}: RejectedWord, {lexicon, writings}: Surroundings): number {
  if (rejections.slice(0, sampleSize).every(({isForeign}) => isForeign)) return 5
  const isUnknown = (other: string): boolean => {
    const key = lexicon.keyOf(other)
    return lexicon.countOf(key) === 0 && writings(key) > 0 && !isPlainSlip(key, lexicon)
  }
  const unknown = Math.min(
    ...rejections.slice(0, sampleSize).map((rejection) => nearbyWords(rejection).filter(isUnknown).length)
  )
  return [0, 0.3, 1.2][unknown] ?? 3
}

function otherWordDoubt(key: string, language: string): number {
  if (jargon().has(key)) return 5
  if (language === 'en') return rareEnglish().has(key) ? 2 : 0
  return frequenciesOf('en').has(key) || rareEnglish().has(key) ? 4 : 0
}

/** The doubts that need no look at the text around the word, which are quick to find. */
export function doubtsAboutWord({key}: RejectedWord, {lexicon, evidence, writings}: Surroundings): Doubts {
  const otherWord = otherWordDoubt(key, lexicon.language)
  const repetition = Math.log2(writings(key)) * 1.2
  return {name: 0, code: evidence.isInCode(key) ? 3 : 0, repetition, otherWord, company: 0, mention: 0}
}

export function doubtsInContext(rejected: RejectedWord, surroundings: Surroundings): Pick<Doubts, 'name' | 'mention'> {
  const sample = rejected.rejections.slice(0, sampleSize)
  return {
    name: nameDoubt(rejected, surroundings.lexicon),
    mention: sample.every(isMentioned) ? 1.5 : sample.every(isHyphenated) ? 0.7 : 0
  }
}

const formationDoubts: Record<Formation, number> = {inflection: 3, derivation: 2.4, compound: 1.6}

export function formationDoubt({key}: RejectedWord, {lexicon, evidence, writings}: Surroundings): number {
  const isGerman = lexicon.language === 'de'
  const isRejected = (word: string): boolean => !lexicon.accepts(isGerman ? capitalise(word) : word)
  const isJargon = (word: string): boolean =>
    (jargon().has(word) || evidence.isInCode(word) || writings(word) > 1) && isRejected(word)
  const formation = formationOf(key, lexicon.language, {
    isJargon,
    isWord: (word) => !isRejected(word) || (word.length > 3 && jargon().has(word)),
    isPart: (word) =>
      makesCompounds(lexicon.language)
        ? word.length > 3 && (!isRejected(word) || jargon().has(word))
        : lexicon.isFamiliar(word) || (jargon().has(word) && evidence.isInCode(word))
  })
  return formation ? formationDoubts[formation] : 0
}
