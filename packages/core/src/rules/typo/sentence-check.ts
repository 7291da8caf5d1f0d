import type {Profile} from '../../languages/profiles/profile.ts'
import type {Span} from '../../text/verdicts/judge-token.ts'
import type {Suspicion} from '../../types/scan.ts'

/** A run of text in one language, with its words found and judged. */
export interface Prose {
  /** Code and other unchecked text is masked. */
  text: string
  profile: Profile
  /** The start and the end of each token, in turn. */
  tokens: number[]
  /** The words that the dictionary rejected, but for those in a passage of another language. */
  wrong: Span[]
  has(word: string): boolean
  /** Whether a stretch is all that its element holds, as a variable or a term in italics is. */
  isAlone(start: number, end: number): boolean
  /** Whether two places are in two different links. */
  areInTwoLinks(first: number, second: number): boolean
}

/** A stretch of text to replace, which only its sentence shows to be wrong. */
export interface Correction extends Span {
  kind: string
  reason: string
  replacement: string
  /** The replacement can be written unread. */
  isSure: boolean
  /** It is only the model's guess. */
  suspicion?: Suspicion
  /** A word in it that still has to be judged. */
  unjudged?: Span
}

export type Check = (prose: Prose) => Correction[]

/** Whether a capital at a place is explained by the start of a sentence. */
export function isSentenceStart(text: string, at: number): boolean {
  return /(?:^|[.!?:]\s)\s*$/.test(text.slice(Math.max(0, at - 4), at))
}
