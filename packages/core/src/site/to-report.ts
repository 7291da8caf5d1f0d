import type {WordLists} from '../languages/lists/word-lists.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {languageName} from '../tags/names.ts'
import type {Notice, Report, Summary} from '../types/report.ts'
import type {Scans} from '../types/scan.ts'
import type {Coverage} from './coverage.ts'
import type {SpellingMessage} from './messages.ts'
import {noticesOn} from './notices.ts'

/** What the steps of a check gave beside its problems. */
export interface Outcome extends Pick<Summary, 'baseline' | 'since'> {
  scans: Scans
  coverage: Coverage
  ruleNotices: Notice[]
}

function summaryOf({scans: {unread}, coverage, baseline, since}: Outcome, {spellers}: ScanTools): Summary {
  const files = Object.entries({...coverage.files, ...(unread.skippedFiles && {skipped: unread.skippedFiles})})
  return {
    pages: coverage.pages,
    words: coverage.languages.reduce((sum, {words}) => sum + words, 0),
    languages: coverage.languages.map(({lang, pages, words}) => {
      const dictionaries = spellers.forTag(lang)?.sources.map(({name}) => name) ?? []
      return {lang, name: languageName(lang), pages, words, dictionaries}
    }),
    unchecked: coverage.gaps.map(({reason, lang, pages, words}) => ({reason, lang, pages, words})),
    redirects: coverage.redirects,
    ...(files.length > 0 && {files: Object.fromEntries(files.sort())}),
    ...(unread.deadLinks !== undefined && {deadLinks: unread.deadLinks}),
    ...(baseline && {baseline}),
    ...(since && {since})
  }
}

export function toReport(messages: SpellingMessage[], outcome: Outcome, tools: ScanTools & {lists: WordLists}): Report {
  const summary = summaryOf(outcome, tools)
  const notices = [...outcome.ruleNotices, ...noticesOn(summary, outcome.coverage, outcome.scans.notices, tools)]
  return {version: 1, findings: messages.map(({finding}) => finding), notices, summary}
}
