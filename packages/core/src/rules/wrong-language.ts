import {lastAtOrBefore} from '../support/collections.ts'
import type {Block, Run} from '../text/block.ts'
import type {ForeignSpan} from '../text/foreign-spans.ts'
import {rejectionAt} from '../text/use-at.ts'
import type {Span} from '../text/verdicts/judge-token.ts'
import type {Rejection} from '../types/scan.ts'

/** A passage is named by its first words. */
const opening = /^\S{1,100}(?:\s+\S{1,100}){0,4}/

/** Up to this many failures, a list could leave so few that they are reported one by one. */
const maxShortPassage = 6

function countSpaces(text: string): number {
  const space = /\s+/g
  let spaces = 0
  while (space.test(text)) spaces++
  return spaces
}

/** The rejection for a passage, with what word lists need to clear it. `text` is the run's, as it was checked. */
export function passageRejection(
  passage: ForeignSpan,
  {text, wrong}: {text: string; wrong: Span[]},
  block: Block,
  run: Run
): Rejection {
  const upTo = (position: number): number => lastAtOrBefore(wrong, position - 1, ({start}) => start) + 1
  const failures = wrong.slice(upTo(passage.start), upTo(passage.end))
  const whole = text.slice(passage.start, passage.end)
  const name = opening.exec(whole)![0].replace(/[^\p{L}\p{M}\d]+$/u, '')
  const rejection = rejectionAt('passage', block, run, passage, passage.start + name.length)
  rejection.suggestion = passage.tag
  rejection.words = countSpaces(whole) + 1
  if (failures.length > maxShortPassage) {
    const edges: number[] = []
    for (const {start, end} of failures) edges.push(start - passage.start, end - passage.start)
    rejection.failures = {text: whole, edges}
  } else rejection.rejections = failures.map((span) => rejectionAt('spelling', block, run, span))
  return rejection
}
