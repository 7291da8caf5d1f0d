import type {Project} from '../run/project.ts'
import {compareText} from '../support/collections.ts'
import {displayPath} from '../support/paths.ts'
import type {Memo} from '../triage/real-words.ts'
import {SiteVocabulary} from '../triage/site-vocabulary.ts'
import {spareDialects} from '../triage/special-cases/dialects.ts'
import {chooseEnglish} from '../triage/special-cases/one-english.ts'
import type {TriageTools, WordDecisions} from '../triage/triage.ts'
import {decisionOn, triage} from '../triage/triage.ts'
import type {PageRef, Ruling} from '../types/problem.ts'
import type {Finding, Notice, Report, Summary} from '../types/report.ts'
import type {PageScan, Rejection, Vocabulary} from '../types/scan.ts'
import {applyLists} from './apply-lists.ts'
import {applyBaseline} from './baseline/baseline.ts'
import type {Changes} from './changes/changes.ts'
import {Coverage, type Gap} from './coverage.ts'
import {addOrigin, ownPlaceOf, toFinding} from './findings.ts'
import type {Origins} from './locate/locate.ts'
import {dialectNotice, gapNotices, invalidBytesNotices, nothingChecked, shellNotices, standInNotice} from './notices.ts'
import {withoutRepeats} from './repeats.ts'
import {compareTranslations, keyTestOf, type TranslationFile} from './translations.ts'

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
  readonly coverage: Coverage = new Coverage()
  readonly vocabulary: SiteVocabulary = new SiteVocabulary()
  readonly #pages: {page: PageRef; rejections: Rejection[]}[] = []
  readonly #checked = new Map<PageRef, PageScan['checked']>()
  readonly #translationFiles: TranslationFile[] = []
  #isKey = (_text: string): boolean => false
  readonly #garbled: {file: string; line: number}[] = []
  readonly #notices: Notice[] = []

  constructor(project: Project) {
    this.#project = project
  }

  addPage(page: PageRef, scan: PageScan): void {
    if (!page.isBackground) this.coverage.addPage(page.file, scan, page.kind)
    if (scan.garbledLine && !page.isBackground) this.#garbled.push({file: page.file, line: scan.garbledLine})
    if (scan.vocabulary) this.addVocabulary(scan.vocabulary)
    const rejections = applyLists(scan.rejections, this.#project.lists, this.vocabulary)
    const entry = {page, rejections, messages: scan.messages ?? []}
    this.#checked.set(page, scan.checked)
    if (entry.messages.length > 0) this.#translationFiles.push(entry)
    if (rejections.length + entry.messages.length > 0) this.#pages.push(entry)
  }

  /** To be called once all translations are in. */
  compareTranslations(): void {
    const {settings, lists} = this.#project
    const translationFiles = this.#translationFiles.sort((a, b) => compareText(a.page.file, b.page.file))
    compareTranslations(translationFiles, [settings.defaultLanguage, this.coverage.shellLanguage()])
    for (const translationFile of translationFiles)
      translationFile.rejections = translationFile.rejections.filter(
        (each) => each.kind !== 'leftover' || !lists.acceptPhrase(each, each.lang)
      )
    this.#isKey = keyTestOf(translationFiles.flatMap(({messages}) => messages))
  }

  /** For a check that reads no translations: `find` tells which of the words that look like keys are. */
  lookUpKeys(find: (words: string[]) => Set<string>): void {
    const words = this.#pages.flatMap(({rejections}) =>
      rejections.filter(({kind}) => kind === 'key').map(({word}) => word)
    )
    const keys = words.length > 0 ? find([...new Set(words)]) : undefined
    if (keys) this.#isKey = (text) => keys.has(text)
  }

  addVocabulary(vocabulary: Vocabulary): void {
    this.vocabulary.add(vocabulary)
  }

  addNotice(notice: Notice): void {
    this.#notices.push(notice)
  }

  #sortedPages(): {page: PageRef; rejections: Rejection[]}[] {
    const offsetOf = ({place}: Rejection): number => place?.start.offset ?? 0
    for (const {rejections} of this.#pages) rejections.sort((a, b) => offsetOf(a) - offsetOf(b))
    return this.#pages.sort((a, b) => compareText(a.page.file, b.page.file))
  }

  /** What triage works on. */
  triageInput(memo: Memo): {rejections: Rejection[]; tools: TriageTools} {
    const {settings, spellers, dictionaries, lists} = this.#project
    const all = this.#sortedPages().flatMap(({rejections}) => rejections)
    const english =
      settings.page.english === 'consistent' ? chooseEnglish(all, spellers, dictionaries, settings.page) : undefined
    return {
      rejections: english ? all.filter((rejection) => !english.isRight(rejection)) : all,
      tools: {
        spellers: english?.spellers ?? spellers,
        lists,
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

  finish(decisions: WordDecisions, locator?: Locator, changes?: Changes): SiteResult {
    const {settings, spellers, baseline} = this.#project
    const all: Ruling[] = []
    for (const {page, rejections} of this.#sortedPages()) {
      for (const rejection of rejections) {
        const decision =
          rejection.kind === 'key' && !this.#isKey(rejection.word) ? undefined : decisionOn(rejection, decisions)
        if (!decision) continue
        const {rule, suggestions, kind, reason, fix, confidence} = decision
        all.push({page, rejection, rule, suggestions, kind, reason, fix, confidence})
      }
    }
    const dialects = spareDialects(
      all,
      (page, lang) => this.#checked.get(page)!.find((each) => each.lang === lang)?.words ?? Number.POSITIVE_INFINITY
    )
    const isAsked = ({page}: Ruling): boolean => !page.isBackground
    const distinct = withoutRepeats(all)
    const asked = distinct.filter(isAsked)
    const applied = baseline && applyBaseline(distinct, baseline)
    const unlisted = (applied?.rulings ?? distinct).filter(isAsked)
    const counts = applied && {hidden: asked.length - unlisted.length, gone: applied.gone}

    const origins: Origins = {places: new Map(), packages: new Map()}
    for (const ruling of asked) if (ruling.page.kind) origins.places.set(ruling, ownPlaceOf(ruling))
    function locate(wanted: {rule: string; word: string}[]): void {
      const words = new Set(wanted.map(({rule, word}) => `${rule} ${word}`))
      // Hidden findings still tell which of two like sentences is which.
      const sought = asked.filter(({page, rule, rejection}) => !page.kind && words.has(`${rule} ${rejection.word}`))
      if (!locator || sought.length === 0) return
      const {places, packages} = locator.locate(sought)
      origins.places = new Map([...origins.places, ...places])
      origins.packages = packages
    }

    const candidates = changes?.candidates(unlisted)
    if (candidates) locate(candidates.map(({rule, rejection: {word}}) => ({rule, word})))
    const rulings =
      candidates?.filter(
        (ruling) => !origins.packages.has(ruling) && changes!.isNew(ruling, origins.places.get(ruling))
      ) ?? unlisted
    const since = changes && {ref: settings.since!, hidden: unlisted.length - rulings.length}
    const summary = {...this.coverage.summary(spellers), ...(counts && {baseline: counts}), ...(since && {since})}
    const gaps = this.coverage.gaps()
    const report: Report = {
      version: 1,
      findings: rulings.map(toFinding),
      notices: [...dialects.map(dialectNotice), ...this.#noticesFor(summary, gaps)],
      summary
    }
    if (locator && !changes) locate(locator.pick?.(report) ?? report.findings)
    for (const [index, finding] of report.findings.entries()) addOrigin(finding, rulings[index]!, origins)
    return {report, rulings, allRulings: all, origins, gaps}
  }

  #noticesFor(summary: Summary, gaps: Gap[]): Notice[] {
    const {settings, dictionaries, spellers, baseline} = this.#project
    const notices = [
      ...this.#notices.sort((a, b) => compareText(a.message, b.message)),
      ...summary.languages.filter(({lang}) => spellers.forTag(lang)?.isStandIn).map(standInNotice),
      ...invalidBytesNotices(this.#garbled.sort((a, b) => compareText(a.file, b.file))),
      ...shellNotices(this.coverage.shells, summary),
      ...gapNotices(
        gaps,
        dictionaries.flatMap(({fault}) => fault ?? [])
      ),
      ...nothingChecked(summary, this.#notices)
    ]
    if (settings.baseline?.isNamed && !baseline) {
      notices.push({
        rule: 'no-baseline',
        message: `The baseline ${displayPath(settings.baseline.file)} does not exist. Run \`langspell baseline\` to make it.`
      })
    }
    return notices
  }
}
