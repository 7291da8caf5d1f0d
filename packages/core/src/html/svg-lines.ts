import type {Element} from 'hast'

/**
 * Tells, of a document's elements in their order, those that start a line of an SVG text. A `<tspan>` that stays at
 * the same height may be inside a word, since drawing programs use one to move a single letter.
 */
export function createSvgLineTest(): (element: Element) => boolean {
  let height: unknown
  return ({tagName, properties: {y, dy}}) => {
    if (tagName === 'text') height = y
    if (tagName !== 'tspan') return false
    const previous = height
    height = y ?? height
    return height !== previous || Math.abs(Number.parseFloat(String(dy))) > 0
  }
}
