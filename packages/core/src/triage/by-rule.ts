import type {Decision} from '../types/problem.ts'
import {measured} from './measured.ts'

/** The share of a rule's sure replacements that must have been right for it to get a `fix`. */
const minRightFixes = 0.99

/**
 * What a rule that is not weighed may say of a typo, by how it did on the labelled blogs. `isSure` is the rule's own
 * opinion of its replacement. A rule that those blogs never set off gives neither a confidence nor a fix.
 */
export function byRule(
  name: string,
  replacement: string,
  isSure: boolean
): Pick<Decision, 'confidence' | 'fix' | 'basis'> {
  const {found, real, sure, right} = measured[name] ?? {found: 0, real: 0, sure: 0, right: 0}
  return {
    basis: {name, isSure},
    // One more of each keeps a handful of findings from reading as certainty.
    confidence: found > 0 ? (real + 1) / (found + 2) : undefined,
    fix: isSure && sure > 0 && right >= minRightFixes * sure ? replacement : undefined
  }
}
