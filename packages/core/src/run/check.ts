import type {VFile} from 'vfile'
import type {Document} from '../documents/document.ts'
import type {Site} from '../rules/rule.ts'
import {applyBaseline} from '../site/baseline/baseline.ts'
import {onlyNew, readChanges} from '../site/changes/changes.ts'
import type {Base} from '../site/changes/git.ts'
import {collect, type RestOfSite} from '../site/collect.ts'
import {coverageOf, type Gap} from '../site/coverage.ts'
import {decide} from '../site/decide.ts'
import {locate, locateLater, type SourceSearch} from '../site/locate/locate.ts'
import {addMessages} from '../site/messages.ts'
import {withoutGrammarTurnedOff, withSourceSwitches} from '../site/off-in-sources.ts'
import {withoutRepeats} from '../site/repeats.ts'
import {toReport} from '../site/to-report.ts'
import type {Problem} from '../types/problem.ts'
import type {Finding, Report} from '../types/report.ts'
import type {Scanned, Scans} from '../types/scan.ts'
import type {Project} from './project.ts'
import {triageOnce} from './triage-once.ts'

/** What the caller knows beyond the project. */
export interface CheckContext {
  /** Where to look for source lines. Without it, only findings in source files have one. */
  sources?: SourceSearch
  /** Finding a source line takes a parse, so leave that to `addSources`, for the findings that are shown. */
  defersSources?: boolean
  /** The commit that `since` names. */
  base?: Base
  /** Given when the documents are only a part of their site. */
  restOfSite?(scanned: Scanned[]): Promise<RestOfSite>
  /** The file that takes a document's messages. @default the document */
  fileOf?(document: Document): VFile
}

/** A report, and what lies behind it for those who go on to edit or explain something. */
export interface CheckResult {
  report: Report
  /** One for each of the report's findings, in the same order. */
  problems: Problem[]
  /** Those, and the ones that are hidden or on pages that were not asked for. */
  allProblems: Problem[]
  /** Gives some of the report's findings, and their problems, the source lines that were deferred. */
  addSources(findings: Finding[]): void
  documents: Document[]
  site: Site
  gaps: Gap[]
}

/** The one way from scans to messages and a report. The adapters, the command, the overlay and the rehype plugin all take it. */
export async function check(all: Scans, project: Project, context: CheckContext = {}): Promise<CheckResult> {
  const {sources, base, fileOf = (document) => document} = context
  const {settings, cache} = project
  const scans = withSourceSwitches(all, sources, cache.memo)
  const restOfSite = await context.restOfSite?.(scans.scanned)
  const collected = collect(scans, project, restOfSite)
  const site = {...collected, triage: () => triageOnce(collected, scans.scanned, project, restOfSite)}
  const decided = await decide(site, settings.page.rules)
  const checked = withoutGrammarTurnedOff(withoutRepeats(decided.problems), sources, cache.memo)
  const {asked, fresh, baseline} = applyBaseline(checked, project.baseline)
  const changes = base && readChanges(base, fresh, settings, sources?.scope.excluded)
  // With `since`, a finding's source line decides whether it is reported at all.
  const isDeferred = context.defersSources && !base
  const placed = locate(changes?.candidates ?? fresh, asked, isDeferred ? undefined : sources, cache.memo)
  const problems = onlyNew(placed, changes)
  const messages = addMessages(problems, fileOf, settings.failOn)
  cache.save()

  const coverage = coverageOf(scans.scanned)
  const since = base && {ref: settings.since!, hidden: fresh.length - problems.length}
  const report = toReport(messages, {scans, coverage, ruleNotices: decided.notices, baseline, since}, project)
  const addSources = locateLater(report.findings, problems, asked, isDeferred ? sources : undefined, cache)
  const documents = scans.scanned.map(({document}) => document)
  return {report, problems, allProblems: decided.problems, addSources, documents, site, gaps: coverage.gaps}
}
