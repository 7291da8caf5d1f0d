import {lastAtOrBefore} from '../support/collections.ts'
import {asRead} from '../support/letters.ts'
import type {Block, Run} from '../text/block.ts'
import type {ForeignSpan} from '../text/foreign-spans.ts'
import {rejectionAt} from '../text/use-at.ts'
import type {Span} from '../text/verdicts/judge-token.ts'
import type {RunWords} from '../text/verdicts/run-words.ts'
import type {Rejection} from '../types/scan.ts'
import {isExcused, isMarkedSic} from './excuses.ts'
import type {FindForbidden} from './forbidden-word.ts'
import type {Correction} from './typo/sentence-check.ts'
import {passageRejection} from './wrong-language.ts'

/** All that was found wrong in a run. */
export interface RunFaults {
  block: Block
  run: Run
  words: RunWords
  passages: ForeignSpan[]
  corrections: Correction[]
}

/** Of spans in order, the last one that starts at or before a position, if it reaches past it. */
function spanAt<Item extends Span>(spans: Item[], position: number): Item | undefined {
  const span = spans[lastAtOrBefore(spans, position, ({start}) => start)]
  return span && span.end > position ? span : undefined
}

/** Whether a span overlaps one of some spans in order. */
export function overlaps(spans: Span[], {start, end}: Span): boolean {
  return spans.length > 0 && (spans[lastAtOrBefore(spans, end - 1, (span) => span.start)]?.end ?? 0) > start
}

/** The forbidden words and phrases, but for those that are only a part of a path or address. */
function forbiddenIn({text, nonWords}: RunWords, lang: string, find: FindForbidden): ReturnType<FindForbidden> {
  nonWords.sort((a, b) => a.start - b.start)
  return find(text, lang).filter(({start, end}) =>
    [spanAt(nonWords, start), spanAt(nonWords, end - 1)].every(
      (span) => !span || !/[\p{L}\d@#/]/u.test(text.slice(span.start, start) + text.slice(end, span.end))
    )
  )
}

function correctionRejection(
  {kind, reason, isSure, replacement, suspicion, ...span}: Correction,
  {block, run, words}: RunFaults
): Rejection {
  return {
    ...rejectionAt('context', block, run, span),
    suggestion: replacement.replace(/[\t\n\r ]+/g, ' '),
    slip: {kind, reason, isSure},
    ...(suspicion && {suspicion}),
    covers: words.wrong
      .filter((word) => overlaps([span], word))
      .map(({start, end}) => asRead(words.text.slice(start, end)))
  }
}

/** Adds a rejection for each fault. Where they overlap, a single word gives way to the others. */
export function rejectFaults(
  faults: RunFaults,
  {findForbidden}: {findForbidden?: FindForbidden},
  rejections: Rejection[]
): void {
  const {block, run, words, passages, corrections} = faults
  const forbidden = findForbidden ? forbiddenIn(words, run.language.tag!, findForbidden) : []
  for (const span of forbidden)
    rejections.push({...rejectionAt('forbidden', block, run, span), suggestion: span.replacement})

  for (const passage of passages) rejections.push(passageRejection(passage, words, block, run))

  // In a passage of another language, the rules of this one do not hold.
  const inContext = corrections.filter((span) => !overlaps(forbidden, span) && !overlaps(passages, span))
  for (const correction of inContext) {
    const rejection = correctionRejection(correction, faults)
    if (!isMarkedSic(rejection)) rejections.push(rejection)
  }

  for (const span of words.wrong) {
    if (overlaps(forbidden, span) || overlaps(inContext, span) || overlaps(passages, span)) continue
    const rejection = rejectionAt('spelling', block, run, span)
    if (span.reading) rejection.reading = span.reading
    if (!isExcused(rejection)) rejections.push(rejection)
  }
}
