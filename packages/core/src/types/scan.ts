import type {Document} from '../documents/document.ts'
import type {Place} from '../support/line-index.ts'
import type {Observation} from './observation.ts'
import type {Notice, UncheckedReason} from './report.ts'

export interface UncheckedText {
  reason: UncheckedReason
  /** The tag, or for an invalid one the value as written. */
  lang?: string
  words: number
  /** Why the dictionary could not be read. */
  fault?: string
  /** The distinct words, when they were asked for. */
  distinctWords?: string[]
}

/** Words with spaces between them, which is quicker to store than a list. Without `counts`, each occurs once. */
export interface CountedWords {
  words: string
  counts?: number[]
}

/** The words that passed, as evidence for triage. */
export interface Vocabulary {
  /** The right words, and how often each occurs. A word may be there twice. */
  right: {lang: string; words: string; counts: number[]}[]
  /** The words in mixed case. */
  names: CountedWords
  /** The words of code samples, in lower case. */
  code: string
}

/** What is kept of a translation, to compare it with the source language's. */
export interface ScannedEntry {
  key: string
  lang: string
  text: string
  placeholders: {name: string; written: string; place: Place; before: string; after: string}[]
  /** The source language's placeholders, where the file itself gives them. */
  expected?: {name: string; written: string}[]
}

/** All that the steps for the whole site need of a document. Plain data: it is cached, and crosses threads. */
export interface Scan {
  isRedirect?: boolean
  /** It is a page whose `<html>` has a language. */
  hasOwnLanguage?: boolean
  /** Its text is made by scripts. */
  shell?: {lang?: string}
  /** The first line with bytes that are not valid in the page's encoding. */
  garbledLine?: number
  /** The language that its words show, if nothing gave it one. */
  guessedLanguage?: string
  /** The first stretch that could not be read, and how many there are. */
  unread?: {line: number; why: string; places: number}
  /** The languages that its unmarked passages seem to be in. */
  passageLanguages?: string[]
  entries?: ScannedEntry[]
  checked: {lang: string; words: number}[]
  unchecked: UncheckedText[]
  observations: Observation[]
  vocabulary: Vocabulary
}

export interface Scanned {
  document: Document
  scan: Scan
  /** Stands for its content, if there is a cache. */
  key: string
  /** Stands for as much of a page as the check reads, if that is less. */
  textKey?: string
  /** The indices, in the scan as it is cached, of the observations that its sources turn off. */
  turnedOff?: number[]
}

/** What reading a site gave. */
export interface Scans {
  scanned: Scanned[]
  notices: Notice[]
  /** Files that were named, by themselves or by a glob, and are of no kind to check, and addresses at which there is no page. */
  unread: {skippedFiles?: number; deadLinks?: number}
}
