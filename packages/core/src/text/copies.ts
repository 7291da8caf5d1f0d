// A theme repeats each heading: in the page's title, in a table of contents, and in labels such as `Permalink to "Setup"`.
// Its author wrote the heading once and did not quote it, and a check of the source file sees just that.
import {groupBy} from '../support/collections.ts'
import {lowerCaseWords} from '../support/letters.ts'
import type {Use} from '../types/observation.ts'
import type {Block, Segment} from './block.ts'

/** How many words on each side tell one sentence from another. */
const reach = 3

export const otherSite = /^(?:https?:|mailto:|\/\/)/i

/** Whether text is in the page's title, or in a link within the site. */
export function isNavigation({tagName, link}: Segment): boolean {
  return tagName === 'title' || (link !== undefined && !otherSite.test(String(link.properties.href)))
}

/** Whether a block is nothing but a label, as an entry of a sidebar is. */
export function isLabel({segments}: Block): boolean {
  return segments.every((each) => each.attribute !== undefined || isNavigation(each) || each.value.trim() === '')
}

/** Whether a use is in one of the places where themes repeat text. */
export function isInLabel(use: Use): boolean {
  return use.attribute !== undefined || use.isNavigation === true
}

/** The words on each side of a use, from the nearest on. */
function sidesOf({before, after}: Use): string[][] {
  return [lowerCaseWords(before).slice(-reach).reverse(), lowerCaseWords(after).slice(0, reach)]
}

/** No word, the first word, the first two, and so on. */
function openingsOf(words: string[]): string[] {
  return ['', ...words.map((_, index) => words.slice(0, index + 1).join())]
}

/** The uses of one word that somebody wrote: each text once, and no label that only repeats another use's text. */
export function withoutCopies<Each extends Use>(uses: Each[]): Each[] {
  if (uses.length === 1) return uses
  const distinct = [...groupBy(uses, ({before, after}) => `${before}|${after}`).values()].map(
    (alike) => alike.find((use) => !isInLabel(use)) ?? alike[0]
  )
  if (!distinct.some(isInLabel)) return distinct
  const originals = new Set(distinct.flatMap((use) => (isInLabel(use) ? [] : sidesOf(use).join('|'))))
  const repeatsOriginal = (use: Use): boolean => {
    const [before, after] = sidesOf(use).map(openingsOf)
    return before!.some((left) => after!.some((right) => originals.has(`${left}|${right}`)))
  }
  return distinct.filter((use) => !isInLabel(use) || !repeatsOriginal(use))
}
