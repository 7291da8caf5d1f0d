// What a source's comments turn off. One search serves every format, and the comments of front matter and templates too.
import {type Directive, directivesIn, disabledLine} from '../html/directives.ts'
import {lastAtOrBefore} from '../support/collections.ts'
import type {Span} from '../text/block.ts'
import {placed, within} from '../text/placed-text.ts'
import {hole, type Reading, type SourceText} from './source-text.ts'

/** The first index of a text whose character starts at or after an offset in the file. */
export function indexAt(sourceText: SourceText, offset: number): number {
  const startAt = (_: string, index: number): number => Math.min(sourceText.startOf(index), sourceText.endOf(index) - 1)
  return lastAtOrBefore(sourceText.text, offset - 1, startAt) + 1
}

/** Whether readers see what looks like a comment, as they do in a code sample or a heading that starts with `#`. */
function isShown({start, end}: Span, {texts, samples = []}: Reading): boolean {
  const showsEnd = (each: SourceText): boolean => {
    const index = each.status === 'unread' ? -1 : indexAt(each, end - 1)
    return index < each.text.length && each.text[index] !== hole && index >= 0 && each.startOf(index) === end - 1
  }
  return samples.some((sample) => sample.start <= start && start < sample.end) || texts.some(showsEnd)
}

/** The stretches that are turned off, in order and apart from each other. */
function disabledSpans(directives: (Directive & Span)[], source: string): Span[] {
  const spans = directives.flatMap((directive, index) => {
    if (directive.action !== 'disable') return disabledLine(directive, source) ?? []
    const enabling = directives.find(({action}, other) => other > index && action === 'enable')
    return {start: directive.end, end: enabling?.start ?? source.length}
  })
  const merged: Span[] = []
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1)
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end)
    else merged.push(span)
  }
  return merged
}

/** A text in pieces that are each turned off or not. */
function splitAt(spans: Span[], whole: SourceText): SourceText[] {
  const {text} = whole
  const [start, end] = [whole.startOf(0), whole.endOf(text.length - 1)]
  const overlapping = spans.filter((span) => span.start < end && span.end > start)
  if (overlapping.length === 0) return [whole]
  const edges = [
    0,
    ...overlapping.flatMap((span) => [indexAt(whole, span.start), indexAt(whole, span.end)]),
    text.length
  ]
  return edges
    .slice(1)
    .map((to, index) => ({
      ...whole,
      ...within(whole, placed(text, edges[index]!, to)),
      isOff: whole.isOff || index % 2 === 1
    }))
    .filter((piece) => /\p{L}/u.test(piece.text))
}

/** A file's prose, with what its comments ask for. */
export function withComments(reading: Reading, source: string): Reading {
  const directives = directivesIn(source).filter((directive) => !isShown(directive, reading))
  if (directives.length === 0) return reading
  const spans = disabledSpans(directives, source)
  return {
    ...reading,
    texts: reading.texts.flatMap((each) => splitAt(spans, each)),
    ignoredWords: directives.flatMap((directive) => (directive.action === 'ignore' ? directive.words : []))
  }
}
