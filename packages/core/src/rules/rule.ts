import type {VFile} from 'vfile'
import type {Document} from '../documents/document.ts'
import type {GrammarService} from '../grammar/service.ts'
import type {WordLists} from '../languages/lists/word-lists.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import type {Options} from '../options/schema.ts'
import type {DocumentText, Span} from '../text/block.ts'
import type {Prose} from '../text/prose.ts'
import type {TextRun} from '../text/text-run.ts'
import type {SiteVocabulary} from '../triage/site-vocabulary.ts'
import type {WordDecisions} from '../triage/triage.ts'
import type {Kind, RuleId} from '../types/kinds.ts'
import type {Observation} from '../types/observation.ts'
import type {Decided, Decision, Observed} from '../types/problem.ts'
import type {Finding} from '../types/report.ts'
import type {ScannedEntry} from '../types/scan.ts'

/** One document, as a rule observes it. */
export interface DocumentView extends DocumentText {
  file: VFile
  /** It is a built page, and not a source file. */
  isPage: boolean
  /** Its text in every language that is not ignored. */
  runs: TextRun[]
  /** Those of the runs that have a dictionary. */
  prose: Prose[]
  /** The languages that the document's unmarked passages seem to be in. */
  passageLanguages: string[]
  tools: ScanTools
}

/** What all documents show together, once the word lists have had their say. */
export interface Site {
  /** By the names of their documents, and then by their places. */
  observed: Observed[]
  /** What the rest of the site shows, when only a part is checked. It is evidence, and gets no verdict. */
  elsewhere: Observation[]
  entries: {document: Document; entry: ScannedEntry}[]
  vocabulary: SiteVocabulary
  lists: WordLists
  /** Missing unless a server is named. */
  grammar?: GrammarService
  /** What triage makes of the rejected words and the names. */
  triage(): WordDecisions
  /** How many of a document's words were checked in a language. */
  wordsIn(document: Document, lang: string): number
  /** Those of some words that are keys in the site's translations. */
  keysAmong(words: string[]): Set<string>
}

/** A stretch of prose that a rule would report. Of those that overlap, `rules/overlaps.ts` keeps one. */
export interface Claim extends Span {
  type: 'forbidden' | 'passage' | 'slip' | 'suspect' | 'rejection'
  /** Called only for a claim that is kept. It gives nothing where the text is excused, as by `[sic]`. */
  observe(): Observation | undefined
}

/** A sentence, in English unless it says otherwise, which the tests run. */
export type Example = {lang?: string; options?: Options; translations?: Record<string, object>} & (
  | {wrong: string; word: string; meant?: string}
  | {right: string}
)

/** One sort of fault that a rule finds. `docs/rules.md` has a row for each. */
export interface RuleCase {
  kind?: Kind
  description: string
  examples: Example[]
}

export interface Rule {
  id: RuleId
  /** Another rule, as which it may report what it finds. */
  alsoGives?: RuleId
  /** What it finds, in one line. */
  description: string
  /** What to do about a finding. */
  help: string
  /** What reports call its section, and one of its findings. */
  heading: string
  noun: string
  /** Reports show its reason in place of its word. */
  isNamedByReason?: boolean
  /** What tells its findings apart, where their word alone does not. */
  subject?(decision: Pick<Decision, 'kind' | 'reason'>, word: string): string
  cases: RuleCase[]
  /** The stretches of a run that are not words, and so are not to be judged as such. */
  mask?(run: TextRun, view: DocumentView): Span[]
  /** The stretches of a run that it would report. This and `observe` run on any thread, and what they give is cached. */
  claim?(prose: Prose, view: DocumentView): Claim[]
  /** What it notes of a document, whatever the other rules find there. */
  observe?(view: DocumentView): Observation[]
  /** Runs once, for the whole site. */
  decide(site: Site): Decided | Promise<Decided>
  /** A finding as one sentence. */
  message(finding: Finding): string
}

export function quoted(suggestions: string[]): string {
  return suggestions.map((each) => `"${each}"`).join(' or ')
}

export function suggestionText({suggestions}: Finding): string {
  return suggestions.length > 0 ? `; did you mean ${quoted(suggestions)}?` : ''
}
