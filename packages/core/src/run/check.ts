import type {Document} from '../documents/document.ts'
import {applyBaseline} from '../site/baseline/baseline.ts'
import {onlyNew, readChanges} from '../site/changes/changes.ts'
import type {Base} from '../site/changes/git.ts'
import {collect, type RestOfSite} from '../site/collect.ts'
import {coverageOf, type Gap} from '../site/coverage.ts'
import {decide} from '../site/decide.ts'
import {locate, type SourceSearch} from '../site/locate/locate.ts'
import {withoutGrammarTurnedOff, withSourceSwitches} from '../site/off-in-sources.ts'
import {withoutRepeats} from '../site/repeats.ts'
import {toReport} from '../site/to-report.ts'
import type {Problem} from '../types/problem.ts'
import type {Report} from '../types/report.ts'
import type {Scanned} from '../types/scan.ts'
import type {Project} from './project.ts'
import {type DocumentList, type OnProgress, scanAll} from './scan-all.ts'
import {triageOnce} from './triage-once.ts'

/** What the caller knows beyond the project. */
export interface CheckContext {
  /** Where to look for source lines. Without it, only findings in source files have one. */
  sources?: SourceSearch
  /** The commit that `since` names. */
  base?: Base
  /** Given when the documents are only a part of their site. */
  restOfSite?(scanned: Scanned[]): Promise<RestOfSite>
  onProgress?: OnProgress
}

/** A report, and what lies behind it for those who go on to edit something. */
export interface CheckResult {
  report: Report
  /** One for each of the report's findings, in the same order. */
  problems: Problem[]
  /** Those, and the ones that are hidden or on pages that were not asked for. */
  allProblems: Problem[]
  documents: Document[]
  gaps: Gap[]
}

/** The one way from documents to a report. The adapters, the command, the overlay and the rehype plugin all take it. */
export async function check(
  documents: DocumentList,
  project: Project,
  context: CheckContext = {}
): Promise<CheckResult> {
  const {sources, base, onProgress} = context
  const {memo} = project.cache
  const scans = withSourceSwitches(await scanAll(documents, project, onProgress), sources, memo)
  const restOfSite = await context.restOfSite?.(scans.scanned)
  const site = collect(scans, project, restOfSite)
  const decided = await decide(site, triageOnce(site, scans.scanned, project, restOfSite))
  const checked = withoutGrammarTurnedOff(withoutRepeats(decided.problems), sources, memo)
  const {asked, fresh, baseline} = applyBaseline(checked, project.baseline)
  const changes = base && readChanges(base, fresh, project.settings, sources?.scope.excluded)
  const placed = locate(changes?.candidates ?? fresh, asked, sources, memo)
  const problems = onlyNew(placed, changes)
  project.cache.save()

  const coverage = coverageOf(scans.scanned)
  const since = base && {ref: project.settings.since!, hidden: fresh.length - problems.length}
  const report = toReport(problems, {scans, coverage, ruleNotices: decided.notices, baseline, since}, project)
  return {
    report,
    problems,
    allProblems: decided.problems,
    documents: scans.scanned.map(({document}) => document),
    gaps: coverage.gaps
  }
}
