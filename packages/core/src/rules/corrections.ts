import {asRead} from '../support/letters.ts'
import type {Span} from '../text/block.ts'
import type {Prose} from '../text/prose.ts'
import type {Replaced} from '../types/observation.ts'
import {isMarkedSic} from './excuses.ts'

/** A stretch of text to replace, which only its sentence shows to be wrong. */
export interface Correction extends Span {
  reason: string
  replacement: string
}

/** Takes a correction's text, and gives what is to be observed of it unless the writer has marked it `[sic]`. */
export function takeCorrection<Kind>(correction: Correction & {kind: Kind}, prose: Prose): Replaced<Kind> | undefined {
  const {kind, reason, replacement} = correction
  const covers = prose.words.wrong
    .filter(({start, end}) => start < correction.end && end > correction.start)
    .map(({start, end}) => asRead(prose.text.slice(start, end)))
  const use = prose.useAt(correction)
  prose.take(correction)
  return isMarkedSic(use)
    ? undefined
    : {...use, kind, reason, replacement: replacement.replace(/[\t\n\r ]+/g, ' '), covers}
}

/** Whether a capital at a place is explained by the start of a sentence. */
export function isSentenceStart(text: string, at: number): boolean {
  return /(?:^|[.!?:]\s)\s*$/.test(text.slice(Math.max(0, at - 4), at))
}
