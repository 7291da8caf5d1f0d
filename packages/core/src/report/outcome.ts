import type {FailOn} from '../options/schema.ts'
import type {Notice, Report, Rule} from './report.ts'
import {talliesOf} from './tallies.ts'

export function failsAt(rule: Rule, failOn: FailOn): boolean {
  return failOn === 'any' || (failOn === 'typo' && (rule === 'typo' || rule === 'forbidden-word'))
}

export function isError({rule}: Notice): boolean {
  return rule === 'unreadable-page' || rule === 'unreadable-dictionary' || rule === 'unchecked-pages'
}

/** Why the findings fail a run at a level, or `undefined` if they pass. */
export function failureOf({findings, summary}: Report, failOn: FailOn): string | undefined {
  const failing = talliesOf(findings).filter(({rule}) => failsAt(rule, failOn))
  if (failing.length > 0) return `${failing.map(({text}) => text).join(', ')} at failOn: '${failOn}'`
  return failOn === 'any' && summary.words === 0 ? "nothing was checked, and failOn is 'any'" : undefined
}
