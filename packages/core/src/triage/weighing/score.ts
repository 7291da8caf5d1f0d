import {weights} from './weights.ts'

// The third step of triage. Each candidate's evidence, with the word's, gives the odds that it was meant, against the
// word having been meant as it stands.

/** Plain named numbers. One that is left out is 0. */
export type Evidence = Partial<Record<keyof typeof weights, number>>

/** A word is a typo from this probability on, unless its language's profile has another. */
export const typoProbability = 0.45
/** An unknown word keeps its suggestions from this probability on. */
export const nearMissProbability = 0.15
/** A typo can have a correction that is sure enough to write unread from this probability on. */
export const fixProbability = 0.95
/** The share of all candidates' likelihood that the first must have for that. */
export const minShareForFix = 0.98
/** A dictionary of another region lacks more right words, so with one a word is a typo only from here on. */
export const standInProbability = 0.85
/** A word whose own evidence scores less than this is no typo, whatever its candidates. Hardly any real typo does. */
export const minWordScore = -10

export function scoreOf(evidence: Evidence): number {
  let score = 0
  for (const name in evidence) score += weights[name as keyof Evidence] * evidence[name as keyof Evidence]!
  return score
}

export interface Odds {
  /** That the word is a typo. */
  typo: number
  /** For each candidate, that it is the one, if any is. */
  shares: number[]
}

export function probabilitiesOf(wordScore: number, candidateScores: number[]): Odds {
  const each = candidateScores.map((score) => Math.exp(score))
  const sum = each.reduce((total, one) => total + one, 0)
  const odds = wordScore < minWordScore ? 0 : Math.exp(wordScore) * sum
  return {typo: odds / (1 + odds), shares: each.map((one) => one / sum)}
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
