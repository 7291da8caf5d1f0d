import type {FailOn} from '../../options/schema.ts'
import {ruleOf, rules, subjectOf} from '../../rules/index.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {primaryLanguage} from '../../tags/match.ts'
import type {Finding, Report} from '../../types/report.ts'
import {editLocation, originText} from '../wording.ts'

export interface ReporterOptions {
  failOn: FailOn
  /** List unknown words one by one. */
  showUnknown: boolean
  /** Do not cut the text report. */
  showAll: boolean
  color: boolean
  /** How this user turns `showUnknown` on. */
  showUnknownHint: string
  showAllHint: string
  /** What `langspell fix` must be given to find the same pages. */
  site: string
  /** A reporter calls this with the findings whose place it prints, since those may not have their source lines yet. */
  addSources(findings: Finding[]): void
  /** How many typos `langspell fix --write` would correct, if that is known. */
  writable?: number
}

export type Reporter = (report: Report, options: ReporterOptions) => string

export type Group = [Finding, ...Finding[]]

/** The place of a finding's rule among the sections of a report. */
export function rankOf(finding: Finding): number {
  return rules.indexOf(ruleOf(finding))
}

/** Groups findings, with typos first and then by the place to edit. */
export function groupFindings(findings: readonly Finding[], keyOf: (finding: Finding) => string): Group[] {
  return [
    ...groupBy(findings, (finding) => `${finding.rule} ${finding.lang} ${subjectOf(finding, keyOf(finding))}`).values()
  ].sort(([a], [b]) => {
    const [from, to] = [editLocation(a), editLocation(b)]
    return rankOf(a) - rankOf(b) || compareText(from.file, to.file) || from.line - to.line || from.column - to.column
  })
}

/** One group for each place to edit, so that a typo in a layout counts once, and one for each habit. Near misses lead the unknown words. */
export function byEditLocation(findings: readonly Finding[]): Group[] {
  return groupFindings(findings, (finding) =>
    finding.isHabit ? finding.word : `${finding.word} ${originText(finding)}`
  ).sort((a, b) => rankOf(a[0]) - rankOf(b[0]) || (a[0].rule === 'unknown-word' ? bySureness(a, b) : 0))
}

export function pagesOf(findings: readonly Finding[]): string[] {
  return [...new Set(findings.map(({file}) => file))]
}

/** Takes turns among the languages, each one's surest first, so that a cut leaves every language its share. */
export function inFairOrder(groups: Group[]): Group[] {
  const byLanguage = groupBy(groups.toSorted(bySureness), ([{lang}]) => primaryLanguage(lang))
  const turns = [...byLanguage.values()].flatMap((own) => own.map((group, turn) => ({group, turn})))
  return turns.sort((a, b) => a.turn - b.turn).map(({group}) => group)
}

/** An unknown word that has a suggestion is a near miss, and so comes before the others. */
export function bySureness([a]: Group, [b]: Group): number {
  const surenessOf = ({rule, isFatal, confidence, suggestions}: Finding): number =>
    rule === 'forbidden-word' || isFatal ? 1 : (confidence ?? (suggestions.length > 0 ? 0.01 : 0))
  return surenessOf(b) - surenessOf(a)
}

/** Of unknown words: the near misses, and then those that are used most. */
export function byNearness(a: Group, b: Group): number {
  return bySureness(a, b) || b.length - a.length || compareText(a[0].word, b[0].word)
}
