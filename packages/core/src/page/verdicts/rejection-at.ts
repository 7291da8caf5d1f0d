import {asRead} from '../../support/letters.ts'
import {type Block, type Run, segmentAt} from '../text/block.ts'
import type {Placer} from '../text/place.ts'
import type {Span} from './judge-token.ts'
import {contextLength, type Rejection} from './page-scan.ts'

/** Indentation can take up much of a stretch of HTML, so more is read than is kept. */
const reach = contextLength * 2

function tidy(text: string): string {
  return asRead(text.replace(/\s{2,}|[^\S ]/g, ' '))
}

/** The rejection for a span of a run. It is named by the text up to `wordEnd`. */
export function rejectionAt(
  kind: Rejection['kind'],
  block: Block,
  run: Run,
  span: Span,
  place: Placer,
  wordEnd = span.end
): Rejection {
  const [start, end] = [run.start + span.start, run.start + wordEnd]
  const segment = segmentAt(block, start)
  const {parent, value, attribute} = segment
  const before = tidy(block.text.slice(Math.max(0, start - reach), start)).trimStart()
  const after = tidy(block.text.slice(end, end + reach)).trimEnd()
  const isItalic =
    parent?.type === 'element' && /^(?:em|i|dfn|cite)$/.test(parent.tagName) && value.trim().length <= end - start + 1
  return {
    kind,
    word: tidy(block.text.slice(start, end)),
    lang: run.language.tag!,
    place: place(block, start, run.start + span.end),
    // A cut must not leave half of a surrogate pair.
    before: before.slice(-contextLength).replace(/^[\udc00-\udfff]/, ''),
    after: after.slice(0, contextLength).replace(/[\ud800-\udbff]$/, ''),
    isItalic: isItalic || undefined,
    isSplit: (kind === 'spelling' && end > segment.start + value.length) || undefined,
    attribute
  }
}
