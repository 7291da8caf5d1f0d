import type {FailOn} from '../options/schema.ts'
import {failsAt, gapNotices} from '../site/failing.ts'
import type {Report} from '../types/report.ts'
import {talliesOf} from './tallies.ts'

/** Why the findings fail a run at a level, or `undefined` if they pass. */
export function failureOf({findings, notices, summary}: Report, failOn: FailOn): string | undefined {
  const failing = talliesOf(findings.filter((finding) => failsAt(finding, failOn)))
  if (failing.length > 0) return `${failing.map(({text}) => text).join(', ')} at failOn: '${failOn}'`
  if (failOn !== 'any') return undefined
  const notice = notices.find(({rule}) => gapNotices.includes(rule))
  // A hook may well pass nothing but styles and images.
  if (summary.words === 0 && (summary.pages > 0 || !summary.files)) return "nothing was checked, and failOn is 'any'"
  return notice && `the notice ${notice.rule} at failOn: 'any'`
}
