import {ruleName} from '../../options/rule-levels.ts'
import {failsAt, isError} from '../../site/failing.ts'
import {messageOf} from '../../site/messages.ts'
import {groupBy} from '../../support/collections.ts'
import type {Finding} from '../../types/report.ts'
import {editLocation} from '../wording.ts'
import {byEditLocation, type Group, inFairOrder, type Reporter, type ReporterOptions, rankOf} from './entries.ts'
import {repositoryPath} from './repository-path.ts'
import {plain} from './terminal.ts'

function escapeData(text: string): string {
  return plain(text.replace(/[%\r\n]/g, encodeURIComponent))
}

function command(level: string, properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`
  )
  return `::${level} ${list.join(',')}::${escapeData(message)}\n`
}

/** GitHub shows this many annotations of each level for a step. */
const maxPerLevel = 10

/** The findings that are worth showing: those that fail the run, and all but unknown words unless they were asked for. */
export function worthAnnotating(
  findings: Finding[],
  {failOn, showUnknown}: Pick<ReporterOptions, 'failOn' | 'showUnknown'>
): Finding[] {
  return findings.filter((finding) => finding.rule !== 'unknown-word' || showUnknown || failsAt(finding, failOn))
}

/** Each rule's words in fair order, before any word's second place. GitHub can show only a place in the repository. */
function mostUsefulFirst(places: Group[]): Group[] {
  const byWord = [...groupBy(places, ([{rule, word}]) => `${rule} ${word}`).values()]
  const firsts = byWord.map((alike) => alike.find(([{source}]) => source) ?? alike[0])
  const turnOf = ([first]: Group): number => 2 * rankOf(first) + Number(!first.source)
  return [...new Set([...inFairOrder(firsts).sort((a, b) => turnOf(a) - turnOf(b)), ...places])]
}

/** Workflow commands, which GitHub shows as annotations. Where there is a job summary to hold the rest, only those that it shows. */
export const githubReport: Reporter = (report, options) => {
  const findings = worthAnnotating(report.findings, options)
  options.addSources(findings)
  const annotations = [
    ...report.notices.map((notice) => ({
      level: isError(notice) ? 'error' : 'warning',
      isNotice: true,
      properties: {title: `langspell ${notice.rule}`},
      message: notice.message
    })),
    ...mostUsefulFirst(byEditLocation(findings)).map(([finding]) => {
      const {file, line, column} = editLocation(finding)
      const level = failsAt(finding, options.failOn) ? 'error' : finding.rule === 'unknown-word' ? 'notice' : 'warning'
      return {
        level,
        isNotice: false,
        properties: {file: repositoryPath(file), line, col: column, title: `langspell ${finding.rule}`},
        message: `${messageOf(finding)} [${ruleName(finding)}]`
      }
    })
  ]
  const limit = process.env.GITHUB_STEP_SUMMARY ? maxPerLevel : Number.POSITIVE_INFINITY
  return ['error', 'warning', 'notice']
    .map((wanted) => annotations.filter(({level}) => level === wanted))
    .flatMap((alike) => {
      // Notices may not crowd out the findings.
      const [notices, findings] = [alike.filter(({isNotice}) => isNotice), alike.filter(({isNotice}) => !isNotice)]
      const shown = findings.slice(0, limit - Math.min(2, notices.length))
      return [...shown, ...notices.slice(0, limit - shown.length)]
    })
    .map(({level, properties, message}) => command(level, properties, message))
    .join('')
}
