import type {PageScan, Rejection, Vocabulary} from '../page/verdicts/page-scan.ts'
import {Coverage, type Gap} from '../report/coverage.ts'
import {gapNotices, nothingChecked} from '../report/notices.ts'
import type {Finding, Notice, Report} from '../report/report.ts'
import {compareText} from '../support/collections.ts'
import {displayPath} from '../support/paths.ts'
import {applyBaseline} from './baseline/baseline.ts'
import {addOrigin, toFinding} from './findings.ts'
import type {Origins} from './locate/locate.ts'
import type {Project} from './project.ts'
import {applyLists} from './triage/apply-lists.ts'
import type {Memo} from './triage/real-words.ts'
import type {PageRef, Ruling} from './triage/ruling.ts'
import {SiteVocabulary} from './triage/site-vocabulary.ts'
import type {TriageTools, WordDecisions} from './triage/triage.ts'
import {decisionOn, triage} from './triage/triage.ts'

/** A report, and what lies behind it for the commands that go on to edit something. */
export interface SiteResult {
  report: Report
  /** One for each of the report's findings, in the same order. */
  rulings: Ruling[]
  /** Those, and the ones that the baseline hides or that are on pages that were not asked for. */
  allRulings: Ruling[]
  origins: Origins
  gaps: Gap[]
}

export interface Locator {
  locate(rulings: Ruling[]): Origins
  /** The findings whose place is wanted. @default all */
  pick?(report: Report): Finding[]
}

/** The site-level stages. Takes scanned pages in any order, and keeps only their rejections and totals. */
export class SiteCheck {
  readonly #project: Project
  readonly #coverage = new Coverage()
  readonly vocabulary: SiteVocabulary = new SiteVocabulary()
  readonly #pages: {page: PageRef; rejections: Rejection[]}[] = []
  readonly #notices: Notice[] = []

  constructor(project: Project) {
    this.#project = project
  }

  addPage(page: PageRef, scan: PageScan): void {
    if (!page.isBackground) this.#coverage.addPage(page.file, scan)
    if (scan.vocabulary) this.addVocabulary(scan.vocabulary)
    const rejections = applyLists(scan.rejections, this.#project.lists, this.vocabulary)
    const offsetOf = ({place}: Rejection): number => place?.start.offset ?? 0
    if (rejections.length > 0)
      this.#pages.push({page, rejections: rejections.sort((a, b) => offsetOf(a) - offsetOf(b))})
  }

  addVocabulary(vocabulary: Vocabulary): void {
    this.vocabulary.add(vocabulary)
  }

  addNotice(notice: Notice): void {
    this.#notices.push(notice)
  }

  #sortedPages(): {page: PageRef; rejections: Rejection[]}[] {
    return this.#pages.sort((a, b) => compareText(a.page.file, b.page.file))
  }

  /** What triage works on. */
  triageInput(memo: Memo): {rejections: Rejection[]; tools: TriageTools} {
    const {settings, spellers} = this.#project
    return {
      rejections: this.#sortedPages().flatMap(({rejections}) => rejections),
      tools: {
        spellers,
        vocabulary: this.vocabulary,
        memo,
        suggestUnknown: settings.suggestUnknown,
        checksContext: settings.page.check.context
      }
    }
  }

  decide(memo: Memo): WordDecisions {
    const {rejections, tools} = this.triageInput(memo)
    return triage(rejections, tools)
  }

  finish(decisions: WordDecisions, locator?: Locator): SiteResult {
    const {settings, spellers, catalog, baseline} = this.#project
    const all: Ruling[] = []
    for (const {page, rejections} of this.#sortedPages()) {
      for (const rejection of rejections) {
        const decision = decisionOn(rejection, decisions)
        if (!decision) continue
        const {rule, suggestions, kind, reason, fix, confidence} = decision
        all.push({page, rejection, rule, suggestions, kind, reason, fix, confidence})
      }
    }
    const isAsked = ({page}: Ruling): boolean => !page.isBackground
    const applied = baseline && applyBaseline(all, baseline)
    const rulings = (applied?.rulings ?? all).filter(isAsked)
    const counts = applied && {hidden: all.filter(isAsked).length - rulings.length, gone: applied.gone}

    const gaps = this.#coverage.gaps()
    const summary = {...this.#coverage.summary(spellers), ...(counts && {baseline: counts})}
    const notices = [
      ...this.#notices.sort((a, b) => compareText(a.message, b.message)),
      ...gapNotices(
        gaps,
        catalog.flatMap(({fault}) => fault ?? [])
      ),
      ...(this.#notices.some(({rule}) => rule === 'unchecked-pages') ? [] : nothingChecked(summary))
    ]
    if (settings.baseline?.isNamed && !baseline) {
      notices.push({
        rule: 'no-baseline',
        message: `The baseline ${displayPath(settings.baseline.file)} does not exist. Run \`langspell baseline\` to make it.`
      })
    }
    const report: Report = {version: 1, findings: rulings.map(toFinding), notices, summary}
    const wanted = new Set((locator?.pick?.(report) ?? report.findings).map(({rule, word}) => `${rule} ${word}`))
    // Hidden findings still tell which of two like sentences is which.
    const sought = locator
      ? all.filter((ruling) => isAsked(ruling) && wanted.has(`${ruling.rule} ${ruling.rejection.word}`))
      : []
    const origins: Origins = sought.length > 0 ? locator!.locate(sought) : {places: new Map(), packages: new Map()}
    for (const [index, finding] of report.findings.entries()) addOrigin(finding, rulings[index]!, origins)
    return {report, rulings, allRulings: all, origins, gaps}
  }
}
