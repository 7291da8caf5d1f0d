// Whether a typo's first suggestion can be written unread. That a dictionary lacks a word is no proof against it.
import type {RejectedWord} from './rejected-words.ts'
import type {SiteWords} from './site-words.ts'
import type {Candidate} from './weighing/candidates.ts'
import type {Evidence} from './weighing/score.ts'
import {isAccentSlip} from './weighing/slips.ts'

/** How likely the word must be a typo, and what share of all candidates' likelihood the first must have. */
const [minProbability, minShare] = [0.99, 0.98]
/** This is enough for both where a list of misspellings names the candidate, and it has one slip inside it. */
const minForKnownSlip = 0.9

const doubts: (keyof Evidence)[] = [
  'listedElsewhere',
  'rareWord',
  'softwareTerm',
  'properName',
  'capitalInSentence',
  'inCode',
  'repeated'
]

/** Whether there is any sign that somebody means the word. */
export function isInDoubt(wordEvidence: Evidence): boolean {
  return doubts.some((name) => wordEvidence[name])
}

/** The word may be the very name of something, or be only spoken of. */
function mayBeName({alwaysWrongInCode, inSlug, quoted}: Evidence): boolean {
  return Boolean(alwaysWrongInCode || inSlug || quoted)
}

/** Corrections that score well, and that are too often wrong all the same. */
function isRisky({key}: RejectedWord, best: Candidate, wordEvidence: Evidence, site: SiteWords): boolean {
  if (best.isKnown) return false
  const isUnused = site.countOf(site.keyOf(best.key)) === 0
  return (
    best.isUnlisted === true ||
    // Two right words make a right compound, however likely another one is: Burgersauce, Bürgersauce.
    (best.part !== undefined && wordEvidence.loanCompound === 1 && isUnused) ||
    // Another last letter often makes a rare word of the same family: significand, significant.
    best.slips.some(
      ({name, at}) => at === key.length - 1 && /^(?:vowelWrong|soundAlike|otherLetterWrong)$/.test(name)
    ) ||
    // An accent that a word does not need can mark stress or dialect.
    (best.slips.length > 0 && best.slips.every(({name}) => name === 'accentExtra')) ||
    // A stray first letter can be read as an elided word: capplicati, c'applicati.
    (best.key[1] === "'" && key[1] !== "'")
  )
}

function withoutDoubles(word: string): string {
  return word.replace(/(.)\1/gu, '$1')
}

/** `typo` is the probability that the word is one, and `share` the candidate's share of it. */
export function isSureFix(
  rejected: RejectedWord,
  best: Candidate & {typo: number; share: number},
  wordEvidence: Evidence,
  site: SiteWords
): boolean {
  const {slips, isKnown, typo, share} = best
  if (mayBeName(wordEvidence) || isRisky(rejected, best, wordEvidence, site)) return false
  const isPlain = slips.every(isAccentSlip) || (isKnown && !wordEvidence.rareWord && !wordEvidence.listedElsewhere)
  if (!isPlain && isInDoubt(wordEvidence)) return false
  // The listed misspellings that somebody means differ at an end or in several places: slicings, seeked.
  // Doubling the wrong one of two letters is one mistake: tommorow.
  const isOneMistake = slips.length === 1 || withoutDoubles(rejected.key) === withoutDoubles(best.key)
  const isInside = isOneMistake && slips[0] !== undefined && slips[0].at > 0 && slips[0].at < best.key.length - 2
  if (wordEvidence.alwaysWrong && isKnown && isInside) return Math.min(typo, share) >= minForKnownSlip
  return typo >= minProbability && share >= minShare
}
