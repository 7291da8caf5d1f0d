import {location} from 'vfile-location'
import type {VFileMessage} from 'vfile-message'
import {lastAtOrBefore} from '../../support/collections.ts'
import {lazy} from '../../support/lazy.ts'
import type {Place, Point} from '../../support/line-index.ts'
import type {Block, Segment, Span} from '../../text/block.ts'
import {openingOf, TextRun} from '../../text/text-run.ts'
import type {Use} from '../../types/observation.ts'
import type {DocumentView} from '../rule.ts'

function offsetAt(segment: Segment, index: number): number {
  return segment.pointAt(index, 'start')?.offset ?? -1
}

/** The place in its block of a segment's first character at or after an offset in the file. */
function indexAt(segment: Segment, offset: number): number {
  return segment.start + lastAtOrBefore(segment.value, offset - 1, (_, index) => offsetAt(segment, index)) + 1
}

/** The first words of a block that stand within a place. A mere point stands for the word that starts there. */
function spanWithin(block: Block, first: Segment, {start, end}: Place): Span | undefined {
  const from = indexAt(first, start.offset)
  const last = end && block.segments.findLast((segment) => offsetAt(segment, 0) < end.offset)
  const text = block.text.slice(from, end ? (last ? indexAt(last, end.offset) : from) : from + 100)
  const words = end ? text.trim() : offsetAt(first, from - first.start) === start.offset && /^\S*/.exec(text)![0]
  if (!words) return undefined
  const at = from + text.indexOf(words)
  return {start: at, end: at + (openingOf(words) || words.slice(0, 100)).length}
}

/** Where a block has the text that a message names, nearest to its place. Plugins often miscount after an entity. */
function spanOf(actual: unknown, {text}: Block, near: number): Span | undefined {
  if (typeof actual !== 'string' || !actual.trim() || actual.length > 100) return undefined
  const found = [text.lastIndexOf(actual, near), text.indexOf(actual, near)].filter((at) => at !== -1)
  const [start] = found.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))
  return start === undefined ? undefined : {start, end: start + actual.length}
}

/**
 * Gives a message the text that it is about, so that it has a sentence, a source line and an entry in the baseline as
 * any finding has. Where there is none, as for an image, the tag stands in.
 */
export function messageUses({blocks, file}: DocumentView): (message: VFileMessage) => Use {
  const {toOffset} = location(file)
  const segments = lazy(() =>
    blocks
      .flatMap((block) =>
        block.segments.map((segment) => ({block, segment, end: offsetAt(segment, segment.value.length - 1)}))
      )
      .filter(({segment, end}) => end >= 0 && !segment.attribute)
      .sort((a, b) => a.end - b.end)
  )
  const pointOf = ({line, column, offset}: {line: number; column: number; offset?: number}): Point => ({
    line,
    column,
    offset: offset ?? toOffset({line, column}) ?? 0
  })

  return ({place: given, actual, ruleId}) => {
    const place: Place | undefined =
      given && ('start' in given ? {start: pointOf(given.start), end: pointOf(given.end)} : {start: pointOf(given)})
    const first = place && segments()[lastAtOrBefore(segments(), place.start.offset - 1, ({end}) => end) + 1]
    const within = first && spanWithin(first.block, first.segment, place)
    const span = within && (spanOf(actual, first.block, within.start) ?? within)
    const lang = (first?.block.runs[0]?.language ?? file.data.pageLanguage)?.tag || 'und'
    if (span) return {...new TextRun(first.block, {...first.block.runs[0]!, start: 0}).useAt(span), lang, place}
    const tag = place && /^<[^<>]{1,80}>?/.exec(String(file).slice(place.start.offset, place.start.offset + 82))?.[0]
    const word = (tag ?? String(actual ?? '')).replace(/\s+/g, ' ').trim() || ruleId || 'message'
    return {word, lang, place, before: '', after: ''}
  }
}
