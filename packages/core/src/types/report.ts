import type {SourceKind} from '../documents/document.ts'
import type {Kind, RuleId, Severity} from './kinds.ts'

export interface BaselineCounts {
  /** Findings that the baseline kept out of the report. */
  hidden: number
  /** Entries that no finding needs any more. */
  gone: number
}

export interface Location {
  /** Relative to the working folder, with forward slashes. */
  file: string
  /** From 1. */
  line: number
  /** From 1, in UTF-16 units of the file as written. */
  column: number
  /** The point after the text, where that is not simply the length of `word` further along the line. */
  end?: {line: number; column: number}
}

/** One occurrence of a word, at its place in the built page. */
export interface Finding extends Location {
  rule: RuleId
  severity: Severity
  /** As a reader sees it. Of a hyphenated token, the failing part; of a passage, its first words. */
  word: string
  /** The text's canonical tag. */
  lang: string
  /** Best first. For `wrong-language`, a tag. */
  suggestions: string[]
  /** The sort of fault within its rule, such as `misspelling` or `doubled-word`. */
  kind?: Kind
  /** The replacement, present only when it is sure enough to write unread. */
  fix?: string
  /** How likely a typo is to be one, from 0 to 1. */
  confidence?: number
  /** Of a passage: its page or its source file is mostly in that language, so a `lang` attribute is not what it lacks. */
  isUntranslated?: boolean
  /** Of a passage: nothing on its page or in its file gives `lang`, which comes from the options or the file's path. */
  isUnmarked?: boolean
  /** Of a passage: most of its page is marked as its language, as where a host shows the original for want of a translation. */
  isFallback?: boolean
  /** Of an unknown word: it is right in the language of a passage on its page. */
  isForeign?: boolean
  /** Of a plugin's message: the plugin made it fatal, and so it is an `error` unless `rules` says otherwise. */
  isFatal?: boolean
  /** Of a grammar finding: the site has the same one in several sentences, and so may well mean it. */
  isHabit?: boolean
  /** Why a typo is one, or what a plugin or the grammar server said. */
  reason?: string
  /** The rest of the sentence, on each side of the word. */
  context: {before: string; after: string}
  /** The attribute that holds the word. */
  attribute?: string
  /** In a translation file or a call that translates, the key of its message. */
  key?: string
  /** The place to edit, where it is known. */
  source?: Location
  /** The other places that have the same sentence, such as that file's description, or the file's other versions. */
  otherSources?: Location[]
  /** The file to edit, where only that is known and not the line. */
  sourceFile?: string
  /** The installed package that the text comes from, such as a theme. */
  package?: string
}

export type NoticeRule =
  | 'no-language'
  | 'guessed-language'
  | 'invalid-language'
  | 'no-dictionary'
  | 'nothing-checked'
  | 'unreadable-page'
  | 'unreadable-text'
  | 'unreadable-dictionary'
  | 'unchecked-routes'
  | 'unchecked-pages'
  | 'no-baseline'
  | 'unusable-entry'
  | 'worker-failed'
  | 'stand-in-dictionary'
  | 'app-shell'
  | 'unmatched-glob'
  | 'crawl-limit'
  | 'crawl-gap'
  | 'invalid-bytes'
  | 'unknown-language'
  | 'grammar-unavailable'
  | 'no-grammar'

/** Something that went unchecked, or otherwise needs attention. */
export interface Notice {
  rule: NoticeRule
  message: string
  lang?: string
  /** The page that it is about, or the first of them. */
  file?: string
}

export interface LanguageSummary {
  lang: string
  name: string
  pages: number
  words: number
  dictionaries: string[]
}

export type UncheckedReason =
  | 'no-language'
  | 'invalid-language'
  | 'no-dictionary'
  | 'unreadable-dictionary'
  | 'ignored-language'
  | 'not-a-language'
  | 'other-script'
  | 'turned-off'
  | 'attributes'
  | 'upper-case'
  | 'maybe-code'
  | 'unreadable'

export interface UncheckedSummary {
  reason: UncheckedReason
  lang?: string
  pages: number
  words: number
}

export interface Summary {
  /** Pages that were read. */
  pages: number
  /** Words that were checked. */
  words: number
  languages: LanguageSummary[]
  unchecked: UncheckedSummary[]
  /** Pages that only redirect. */
  redirects: number
  /** Source files that were checked as they stand, and named files of other kinds. */
  files?: Partial<Record<SourceKind | 'skipped', number>>
  /** Addresses of a running site at which there is no page. */
  deadLinks?: number
  baseline?: BaselineCounts
  /** The findings that were left out, as they are older than the merge base with `ref`. */
  since?: {ref: string; hidden: number}
}

/** The result of a run, and what `--format json` prints. */
export interface Report {
  version: 1
  /** Sorted by file, line and column. */
  findings: Finding[]
  notices: Notice[]
  summary: Summary
}
