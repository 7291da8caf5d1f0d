import {lastAtOrBefore} from '../../support/collections.ts'
import type {Span} from '../../support/line-index.ts'
import {directivesIn} from '../directives.ts'
import {type Cut, findCuts} from './find-cuts.ts'

/** A smaller landmark is quicker to check with its page. */
const minLandmarkLength = 1000

/** A piece of a page as HTML of its own, without what the check never reads. */
export class PagePart {
  html = ''
  /** Where each stretch that was copied starts, here and in the page. */
  readonly #starts: number[] = []
  readonly #pageStarts: number[] = []

  /** Adds a stretch of the page, but for the cuts in it. */
  copy(page: string, {start, end}: Span, cuts: Cut[]): void {
    let from = start
    const copyUpTo = (to: number): void => {
      if (to <= from) return
      this.#starts.push(this.html.length)
      this.#pageStarts.push(from)
      this.html += page.slice(from, to)
    }
    for (let at = lastAtOrBefore(cuts, start - 1, (cut) => cut.start) + 1; at < cuts.length; at++) {
      const cut = cuts[at]!
      if (cut.start >= end) break
      copyUpTo(cut.start)
      this.html += cut.filler
      from = cut.end
    }
    copyUpTo(end)
  }

  /** Where a character of this part is in the page. */
  offsetInPage(offset: number): number {
    const at = lastAtOrBefore(this.#starts, offset, (start) => start)
    return this.#pageStarts[at]! + offset - this.#starts[at]!
  }
}

/**
 * A page without its large landmarks, and then each of those. A sidebar is the same on many pages and changes with any of
 * them, so apart it is checked once and spoils no page's entry in the cache. `undefined` if the page must be read whole.
 */
export function trimPage(page: string): PagePart[] | undefined {
  const directives = directivesIn(page)
  // Such a comment goes by the page's own lines, and any other holds for all that comes after it.
  const found = directives.some(({action}) => action.endsWith('-line')) ? undefined : findCuts(page)
  if (!found) return undefined
  const {cuts, landmarks} = found
  const main = new PagePart()
  const parts = [main]
  const doctype = /^\s*<!doctype[^>]*>/i.exec(page)?.[0] ?? ''
  let from = 0
  for (const landmark of directives.length > 0 ? [] : landmarks) {
    if (landmark.end - landmark.start < minLandmarkLength) continue
    const part = new PagePart()
    part.html = doctype
    for (const span of [...landmark.ancestors, landmark]) part.copy(page, span, cuts)
    parts.push(part)
    main.copy(page, {start: from, end: landmark.start}, cuts)
    main.html += `<${landmark.name}> </${landmark.name}>`
    from = landmark.end
  }
  main.copy(page, {start: from, end: page.length}, cuts)
  return parts
}
