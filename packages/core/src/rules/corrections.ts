import {asRead} from '../support/letters.ts'
import type {Span} from '../text/block.ts'
import type {Prose} from '../text/prose.ts'
import type {Replaced, SentenceSlip, Suspect} from '../types/observation.ts'
import {isMarkedSic} from './excuses.ts'
import type {Claim} from './rule.ts'

/** A stretch of text to replace, which only its sentence shows to be wrong. */
export interface Correction extends Span {
  reason: string
  replacement: string
}

/** Claims a correction's text. What is observed of it has `more` too, unless the writer has marked it `[sic]`. */
export function claimCorrection<Shown extends SentenceSlip | Suspect>(
  {start, end, kind, reason, replacement}: Correction & Pick<Shown, 'kind'>,
  prose: Prose,
  more: Omit<Shown, keyof Replaced<unknown>>
): Claim {
  function observe(): Shown | undefined {
    const covers = prose.words.wrong
      .filter((word) => word.start < end && word.end > start)
      .map((word) => asRead(prose.text.slice(word.start, word.end)))
    const use = prose.useAt({start, end})
    const replaced = {...use, kind, reason, replacement: replacement.replace(/[\t\n\r ]+/g, ' '), covers}
    return isMarkedSic(use) ? undefined : ({...more, ...replaced} as Shown)
  }
  return {type: (more as Shown).type, start, end, observe}
}

/** Whether a capital at a place is explained by the start of a sentence. */
export function isSentenceStart(text: string, at: number): boolean {
  return /(?:^|[.!?:]\s)\s*$/.test(text.slice(Math.max(0, at - 4), at))
}
