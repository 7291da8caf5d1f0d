import {unitWeights, weights} from './weights.ts'

// The third step of triage. Each candidate's evidence, with the word's, gives the odds that it was meant, against the
// word having been meant as it stands.

/** Plain named numbers. One that is left out is 0. */
export type Evidence = Partial<Record<keyof typeof weights, number>>

/** A word is a typo from this probability on. */
export const typoProbability = 0.65
/** An unknown word keeps its suggestions from this probability on. */
export const nearMissProbability = 0.15
/**
 * A word is a typo only from here on where right words are easily taken for one: when the dictionary is of another
 * region, and when what reads as two words may be a compound.
 */
export const doubtfulProbability = 0.85

/** Adds each piece of evidence, times its row of weights, to some sums. */
function withEvidence(sums: Float64Array, evidence: Evidence): Float64Array {
  for (const name in evidence) {
    const [row, value] = [weights[name as keyof Evidence], evidence[name as keyof Evidence]!]
    for (let at = 0; at < row.length; at++) sums[at]! += row[at]! * value
  }
  return sums
}

/**
 * The first sum counts as it is. The others are the hidden units of a small network, which count only above zero. They
 * let one piece of evidence depend on another: that a word is often repeated says less if its slip is a lost accent.
 */
function logOddsOf(sums: Float64Array): number {
  return unitWeights.reduce((total, weight, unit) => total + weight * Math.max(0, sums[unit + 1]!), sums[0]!)
}

export interface Odds {
  /** That the word is a typo. */
  typo: number
  /** For each candidate, that it is the one, if any is. */
  shares: number[]
}

export function probabilitiesOf(ofWord: Evidence, ofCandidates: Evidence[]): Odds {
  const wordSums = withEvidence(new Float64Array(unitWeights.length + 1), ofWord)
  const each = ofCandidates.map((evidence) => Math.exp(logOddsOf(withEvidence(wordSums.slice(), evidence))))
  const odds = each.reduce((total, one) => total + one, 0)
  return {typo: odds / (1 + odds), shares: each.map((one) => one / odds)}
}

/** Several parts as one, without the zeros, which are most of it. */
export function merged(...parts: Evidence[]): Evidence {
  // With no prototype it is a plain table to V8, which would otherwise make a class for each set of names.
  const evidence: Evidence = Object.create(null)
  for (const part of parts)
    for (const name in part) {
      const value = part[name as keyof Evidence]
      if (value) evidence[name as keyof Evidence] = value
    }
  return evidence
}
