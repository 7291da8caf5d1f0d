import type {Element} from 'hast'
import {asRead} from '../support/letters.ts'
import {contextLength, type Rejection} from '../types/scan.ts'
import {type Block, placeOf, type Run, segmentAt} from './block.ts'
import type {Span} from './verdicts/judge-token.ts'

/** Indentation can take up much of a stretch of HTML, so more is read than is kept. */
const reach = contextLength * 2

function tidy(text: string): string {
  return asRead(text.replaceAll('\ufeff', '').replace(/\s{2,}|[^\S ]/g, ' '))
}

/** A link within the site is no witness: its address is often made from the very same heading or title. */
function isInAddress(word: string, link: Element): boolean {
  const address = String(link.properties.href ?? '').toLowerCase()
  return word.length > 2 && /^(?:https?:|mailto:|\/\/)/.test(address) && address.includes(word.toLowerCase())
}

/** The rejection for a span of a run. It is named by the text up to `wordEnd`. */
export function rejectionAt(
  kind: Rejection['kind'],
  block: Block,
  run: Run,
  span: Span,
  wordEnd = span.end
): Rejection {
  const [start, end] = [run.start + span.start, run.start + wordEnd]
  const segment = segmentAt(block, start)
  const {tagName, value, attribute} = segment
  const before = tidy(block.text.slice(Math.max(0, start - reach), start)).trimStart()
  const after = tidy(block.text.slice(end, end + reach)).trimEnd()
  const isAlone = value.length < 200 && value.trim().length <= end - start + 1
  const word = tidy(block.text.slice(start, end))
  return {
    kind,
    word,
    lang: run.language.tag!,
    place: placeOf(block, start, run.start + span.end),
    // A cut must not leave half of a surrogate pair.
    before: before.slice(-contextLength).replace(/^[\udc00-\udfff]/, ''),
    after: after.slice(0, contextLength).replace(/[\ud800-\udbff]$/, ''),
    isAlone: isAlone || undefined,
    isItalic: (isAlone && /^(?:em|i|dfn|cite)$/.test(tagName ?? '')) || undefined,
    isInAddress: (segment.link && isInAddress(word, segment.link)) || undefined,
    isSplit: (kind === 'spelling' && end > segment.start + value.length) || undefined,
    attribute
  }
}
