import type {Place, Point} from '../support/line-index.ts'
import type {PluginKind, SuspectKind, SyntaxKind, TypoKind} from './kinds.ts'

/** How much text a use keeps on each side. */
export const contextLength = 100

/** A word or phrase where it stands in a document. */
export interface Use {
  word: string
  lang: string
  /** Where its language comes from, unless that is a `lang` attribute. */
  languageSource?: LanguageSource
  /** It is in a block quote or a `<q>`. */
  isQuotation?: boolean
  /** The cell or line beside its own says the same with another spelling, as in a table of wrong and right. */
  isCompared?: boolean
  /** The text on each side, up to the edges of its block, with single spaces. */
  before: string
  after: string
  /** Missing for text that a plugin made. A plugin's message may give no `end`. */
  place?: Place
  /** It is all that its element holds. */
  isAlone?: boolean
  /** It is in the page's title, or in a link within the site. */
  isNavigation?: boolean
  attribute?: string
  /** The key of its message, in a translation file. */
  key?: string
}

/** The use of a single word, with the signs that somebody means it. */
export interface WordUse extends Use {
  /** It stands alone in italics, as terms, parameters and foreign words do. */
  isItalic?: boolean
  /** It is in a link to another site, and in that link's address. */
  isInAddress?: boolean
}

/** A word that the dictionary does not have. */
export interface Rejection extends WordUse {
  type: 'rejection'
  /** A tag stands inside it. */
  isSplit?: boolean
  /** Another way to read the same text across inline tags. If lists have all of these words, it passes. */
  reading?: string[]
  /** It is right in a language of which this document has an unmarked passage. */
  isForeign?: boolean
  /** Its message in the language that it is translated from. */
  original?: {lang: string; text: string}
}

/** A word in mixed case, which is reported only if it turns out to be a slip in a known name. */
export interface NameUse extends WordUse {
  type: 'name'
}

export interface ForbiddenUse extends Use {
  type: 'forbidden'
  replacement: string
}

/** Text that fails in its own language and passes in another. Its `word` is its first words. */
export interface Passage extends Use {
  type: 'passage'
  passesIn: string
  words: number
  /** The words that failed. A long passage has only their starts and ends, as a half-translated site has a great many. */
  failures: Rejection[] | {text: string; edges: number[]}
}

/** Text to replace, which only its sentence shows to be wrong. */
export interface Replaced<Kind> extends Use {
  kind: Kind
  reason: string
  replacement: string
  /** The rejected words that it takes in. */
  covers: string[]
}

export interface SentenceSlip extends Replaced<TypoKind> {
  type: 'slip'
  /** The replacement can be written unread. */
  isSure: boolean
}

/** A right word that the language's model doubts. */
export interface Suspect extends Replaced<SuspectKind> {
  type: 'suspect'
  /** Above zero, the document alone would report it. */
  odds: number
  /** Names for the slip with each of its neighbours. */
  phrases: string[]
  /** The word and the one that may be meant, each with its share of ordinary text. */
  rivals?: {word: string; share: number}[]
}

/** Template or program syntax, or what is shaped like a translation's key. */
export interface Leftover extends Use {
  type: 'leftover'
  kind: SyntaxKind | 'key' | 'placeholder'
}

/** What one of the user's plugins said. */
export interface PluginMessage extends Use {
  type: 'message'
  kind: PluginKind
  reason: string
  suggestions: string[]
  isFatal: boolean
}

/** A block's text in one language, kept whole for a grammar server. Its `word` is empty, and its place is its start. */
export interface Paragraph extends Use {
  type: 'paragraph'
  /** Stands for its language and for what is sent. */
  id: string
  /** The block as readers see it. */
  text: string
  /** The start and the end of each stretch of `text` that must not be sent, such as code. */
  hidden: number[]
  /** The same for those parts of them that are marked as another language. */
  foreign: number[]
  /** The same for each word that the dictionary lacks, and each passage in another language. */
  unknown: number[]
  /** Where the text was written, in the form that `rules/grammar/anchors.ts` gives it. */
  anchors: number[][]
  /** The words that its document's comments ask to ignore. */
  ignoredWords?: string[]
}

/** The stretch of a paragraph that a grammar server objects to. */
export interface GrammarUse extends Use {
  type: 'grammar'
}

/** What one document shows, before word lists and the rest of the site have had their say. Plain data, as it is cached. */
export type Observation = Readonly<
  | Rejection
  | NameUse
  | ForbiddenUse
  | Passage
  | SentenceSlip
  | Suspect
  | Leftover
  | PluginMessage
  | Paragraph
  | GrammarUse
>

/** The point after a use that has a place. */
export function endOf({start, end}: Place, word: string): Point {
  return end ?? {line: start.line, column: start.column + word.length, offset: start.offset + word.length}
}

/** Where a text's language comes from. */
export type LanguageSource = 'xml:lang' | 'lang' | 'meta' | 'header' | 'pageLanguages' | 'defaultLanguage' | 'none'
