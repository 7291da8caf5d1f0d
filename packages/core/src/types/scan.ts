import type {CountedWords} from '../support/word-counts.ts'
import type {Place} from '../text/block.ts'

/** How much text a rejection keeps on each side. */
export const contextLength = 100

/** What the site needs in order to weigh a suspect word. */
export interface Suspicion {
  /** Above zero, the page alone would report it. */
  odds: number
  /** Names for the slip with each of its neighbours. */
  phrases: string[]
  /** The word and the one that may be meant, each with its share of ordinary text. */
  rivals?: {word: string; share: number}[]
}

/** A word, phrase or passage that failed, before word lists and triage have had their say. */
export interface Rejection {
  /** A `name` is a word in mixed case, which is reported only if it turns out to be a slip in a known one, and a `key` only if a translation has it. */
  kind: 'spelling' | 'forbidden' | 'passage' | 'context' | 'name' | 'leftover' | 'key'
  word: string
  lang: string
  place?: Place
  /** The text on each side, up to the edges of its block, with single spaces. */
  before: string
  after: string
  /** The replacement of a forbidden word or of a slip in context, or the language that a passage passes in. */
  suggestion?: string
  /** The rejected words that a slip in context takes in. */
  covers?: string[]
  slip?: {kind: string; reason: string; isSure: boolean}
  suspicion?: Suspicion
  /** Another way to read the same text across inline tags. If lists have all of these words, it passes. */
  reading?: string[]
  /** The words that failed in a short passage. */
  rejections?: Rejection[]
  /** A long passage, and the start and end of each word that failed in it. On a half-translated site, those are most of the words that fail. */
  failures?: {text: string; edges: number[]}
  /** How many words a passage has, and whether such passages are much of its page. */
  words?: number
  isUntranslated?: boolean
  /** The word is right in a language of which this page has an unmarked passage. */
  isForeign?: boolean
  /** The word stands alone in italics, as terms, parameters and foreign words do. */
  isItalic?: boolean
  /** The word is all that its element holds. */
  isAlone?: boolean
  /** The word is in a link to another site, and in that link's address. */
  isInAddress?: boolean
  /** A tag stands inside the word. */
  isSplit?: boolean
  attribute?: string
  /** The key of its message, in a translation file. */
  key?: string
  /** That message in the language that it is translated from. */
  original?: {lang: string; text: string}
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

/** The words that passed, as evidence for triage. They have spaces between them, which is quicker to store than a list. */
export interface Vocabulary {
  /** The right words, and how often each occurs. A word may be there twice. */
  right: {lang: string; words: string; counts: number[]}[]
  /** The words in mixed case, in the same form. */
  names: CountedWords
  /** The words of code samples, in lower case. */
  code: string
}

/** What is kept of a translation, to compare it with the source language's. */
export interface MessageScan {
  key: string
  lang: string
  text: string
  placeholders: {name: string; written: string; place: Place}[]
  /** The source language's placeholders, where the file itself gives them. */
  expected?: {name: string; written: string}[]
}

/** All that the site-level stages need of a page. Plain data: it is cached, and crosses threads. */
export interface PageScan {
  isRedirect: boolean
  /** Its text is made by scripts. */
  shell?: {lang?: string}
  /** The first line with bytes that are not valid in the page's encoding. */
  garbledLine?: number
  messages?: MessageScan[]
  checked: {lang: string; words: number}[]
  unchecked: UncheckedText[]
  /** Missing when it comes to the site by another way. */
  vocabulary?: Vocabulary
  rejections: Rejection[]
}
