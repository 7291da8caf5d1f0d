import {levelOf} from '../options/rule-levels.ts'
import type {FailOn} from '../options/schema.ts'
import type {Finding, Notice} from '../types/report.ts'

/** Each says that text which was asked for went unchecked. */
export const gapNotices: Notice['rule'][] = [
  'app-shell',
  'unmatched-glob',
  'crawl-limit',
  'crawl-gap',
  'unreadable-text',
  'grammar-unavailable'
]

export function failsAt(finding: Finding, failOn: FailOn): boolean {
  // A report that an earlier release stored has no severities.
  return failOn === 'any' || (failOn === 'typo' && (finding.severity ?? levelOf(finding)) === 'error')
}

export function isError({rule}: Notice): boolean {
  return rule === 'unreadable-page' || rule === 'unreadable-dictionary' || rule === 'unchecked-pages'
}

export function isFatalNotice(notice: Notice, failOn: FailOn): boolean {
  const isGap = notice.rule === 'nothing-checked' || gapNotices.includes(notice.rule)
  return failOn !== 'never' && (isError(notice) || (failOn === 'any' && isGap))
}
