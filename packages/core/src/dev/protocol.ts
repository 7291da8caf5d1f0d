// What the overlay in the browser and the dev server say to each other. The browser's build includes this file, so it
// imports nothing but plain types.
import type {RuleId} from '../types/kinds.ts'

export const routePrefix = '__langspell/'
/** In a snapshot, a comment is an element of this name that takes no place, with its text as the attribute `data`. */
export const commentName = '#comment'
export const tokenHeader = 'x-langspell-token'

/**
 * A node of the live DOM: text, or an element's name, attributes and children. Both sides number the nodes in document
 * order, an element taking one place and text one for each character.
 */
export type Snapshot = string | [name: string, attributes: Record<string, string>, ...children: Snapshot[]]

export interface CheckRequest {
  pathname: string
  contentLanguage?: string
  page: Snapshot
  /** Finding suggestions for unknown words is the slow part, and only an open panel shows them. */
  suggestUnknown: boolean
  /** Without this, the answer comes at once, with only the grammar that is known already. */
  waitsForGrammar?: boolean
}

export interface OverlayFinding {
  /** Names the finding in a request to edit its source. */
  id: string
  rule: RuleId
  /** Its name in the option `rules`, such as `typo/capital`. */
  ruleName: string
  severity: 'warn' | 'error'
  word: string
  lang: string
  languageName: string
  suggestions: string[]
  /** Why no suggestion can be written to its source, if none can. */
  refusal?: string
  /** An unknown word that the site uses often, or a common loan word. It is not underlined. */
  isFamiliar?: boolean
  /** A grammar finding that the page has in several sentences. They share one entry. */
  isHabit?: boolean
  /** Why it is reported, in a few words. */
  note: string
  context: {before: string; after: string}
  attribute?: string
  source?: {file: string; line: number; column: number}
  /** Places in the snapshot. For an attribute, both are its element's. */
  start: number
  end: number
}

export interface CheckResponse {
  findings: OverlayFinding[]
  /** What went unchecked, and why. */
  unchecked: string[]
  /** Notices about text that was checked, such as that another region's dictionary stood in. */
  remarks: string[]
  /** The grammar server has yet to read some of the page. */
  isGrammarPending?: boolean
  revision: string
}

export type EditOutcome = {done: string; file: string; needsReload?: boolean} | {refusal: string}

export interface UndoOffer {
  undoId: string
  /** What the edit was, as a sentence. */
  done: string
}

export interface ServerStatus {
  /** Changes when the config, a list, a dictionary or the baseline does, and when the server restarts. */
  revision: string
  /** The latest edit that can still be undone. */
  undo?: UndoOffer
}

export interface Routes {
  session: {request: object; response: {token: string}}
  status: {request: object; response: ServerStatus}
  check: {request: CheckRequest; response: CheckResponse}
  /** Without `everywhere`, the word goes to the list of `lang`. */
  add: {request: {word: string; lang: string; everywhere: boolean}; response: EditOutcome}
  /** `suggestion` is a place in the finding's own list. */
  replace: {request: {id: string; suggestion: number}; response: EditOutcome}
  undo: {request: {undoId: string}; response: EditOutcome}
  open: {request: {file: string; line: number; column: number}; response: object}
}

/** Events on `window` by which a host's own toolbar takes the place of the badge. */
export interface DockEvents {
  /** From the toolbar: hide the badge, and open or close the panel. */
  'langspell:dock': {isOpen: boolean}
  /** From the overlay, whenever it changes. With `returnsFocus`, the toolbar's button should take the focus. */
  'langspell:state': {isOpen: boolean; count: number; hasTypos: boolean; returnsFocus?: boolean}
}
