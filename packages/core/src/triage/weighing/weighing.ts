import {compareText} from '../../support/collections.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {evidenceOfCandidate} from './candidate-evidence.ts'
import {type Candidate, findCandidates} from './candidates.ts'
import {type Evidence, probabilitiesOf} from './score.ts'

export const maxSuggestions = 3
/** A suggestion that is this much less likely than the first is noise. */
const minShareOfFirst = 0.1

export interface Weighing {
  wordEvidence: Evidence
  candidates: {candidate: Candidate; evidence: Evidence}[]
}

/** The candidates for a word, and all the evidence. */
export function gatherEvidence(
  rejected: RejectedWord,
  site: SiteWords,
  wordEvidence: Evidence,
  isWide = false
): Weighing {
  const found = findCandidates(rejected, site, isWide)
  const candidates = found.map((candidate) => ({
    candidate,
    evidence: evidenceOfCandidate(rejected, candidate, found.length, wordEvidence, site)
  }))
  return {wordEvidence, candidates}
}

export function rank({wordEvidence, candidates}: Weighing): {typo: number; ranked: (Candidate & {share: number})[]} {
  const {typo, shares} = probabilitiesOf(
    wordEvidence,
    candidates.map(({evidence}) => evidence)
  )
  const ranked = candidates
    .map(({candidate}, index) => ({...candidate, share: shares[index]!}))
    .sort((a, b) => b.share - a.share || compareText(b.word, a.word))
  return {
    typo,
    ranked: ranked.filter(({share}) => share >= ranked[0]!.share * minShareOfFirst).slice(0, maxSuggestions)
  }
}
