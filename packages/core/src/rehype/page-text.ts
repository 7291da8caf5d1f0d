import {isUtf8} from 'node:buffer'
import {lastAtOrBefore} from '../support/collections.ts'
import {asBuffer} from '../support/encoding.ts'

/** A page as the parser reads it. Nodes have their places in `view`. */
export interface PageText {
  /** Right wherever the page is ASCII, as all that marks up is. */
  view: string
  /** The text itself, of a stretch of the view. */
  slice(start: number, end?: number): string
  /** Where a place in the view is in the text itself. */
  offsetOf(place: number): number
}

export function asPageText(text: string | PageText): PageText {
  if (typeof text !== 'string') return text
  return {view: text, slice: (start, end) => text.slice(start, end), offsetOf: (place) => place}
}

/** With characters beyond ASCII closer together than this, decoding the whole page is quicker. */
const minBytesBetween = 200

/**
 * A page in UTF-8 that is nearly all ASCII, viewed with a character for each byte; or `undefined` for any other page.
 * One dash in a decoded page would double the size of it all, and make every expression slower.
 */
export function sparseUtf8(content: Uint8Array): PageText | undefined {
  const bytes = asBuffer(content)
  if (bytes[0]! > 0x7f || bytes.includes(0) || !isUtf8(bytes)) return undefined
  const view = bytes.toString('latin1')
  /** Where each character beyond ASCII starts, and how many bytes more than characters there are after it. */
  const starts: number[] = []
  const surpluses: number[] = []
  const lead = /[\xc2-\xf4]/g
  for (let surplus = 0; lead.test(view); ) {
    if (starts.length > 50 + lead.lastIndex / minBytesBetween) return undefined
    surplus += bytes[lead.lastIndex - 1]! < 0xe0 ? 1 : 2
    starts.push(lead.lastIndex - 1)
    surpluses.push(surplus)
  }
  const lastBefore = (place: number): number => lastAtOrBefore(starts, place - 1, (start) => start)
  /** The latest stretch that was found to be ASCII. The parser goes through many slices of each. */
  let [plainStart, plainEnd] = [0, 0]

  return {
    view,
    slice(start, end = view.length) {
      if (start < plainStart || end > plainEnd) {
        plainStart = start
        plainEnd = starts[lastBefore(start) + 1] ?? view.length
      }
      return end <= plainEnd ? view.slice(start, end) : bytes.toString('utf8', start, end)
    },
    offsetOf: (place) => place - (surpluses[lastBefore(place)] ?? 0)
  }
}
