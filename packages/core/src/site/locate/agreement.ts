import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised} from '../../support/letters.ts'
import {contextLength, type Use} from '../../types/observation.ts'
import type {Side, Sides} from '../../types/problem.ts'

/** A word or phrase with the text around it on a page. */
export type Occurrence = Pick<Use, 'word' | 'before' | 'after' | 'isAlone'>

/** Spaces and the punctuation inside a sentence. Anything else may be syntax, or the end of what was used. */
const withinText = /^(?:[ \u00a0\u202f,;’()–—-]*|['.])$/
const wordOrNot = /([\p{L}\p{M}\d]+)/u
/** How many of the page's words a blanked piece of source, such as inline code or a variable, may stand for. */
const maxSkipped = 4
const maxWords = 16
const reach = 240

function sideOf(text: string, isBackwards: boolean, isCut: boolean): Side {
  const pieces = text.toLowerCase().split(wordOrNot)
  if (isBackwards) pieces.reverse()
  // The cut may have gone through the last word.
  const end = Math.min(pieces.length - (isCut && pieces.at(-1) === '' ? 2 : 0), maxWords * 2)
  const side: Side = {words: [], edges: 0}
  for (let index = 1; index < end; index += 2) {
    const [between, word] = [pieces[index - 1]!, pieces[index]!]
    // "1) " starts a list item.
    if (between !== ' ' && (!withinText.test(between) || (between.startsWith(') ') && /^\d+$/.test(word))))
      side.edges |= 1 << side.words.length
    side.words.push(word)
  }
  return side
}

/** Between the words of a finding, a source may have line breaks, indentation and the marks of emphasis or a link. */
const patternOf = lazyByKey(
  (words: string) =>
    new RegExp(
      words
        .split(' ')
        .map((word) => word.replace(/[^\p{L}\d]/gu, '[^\\p{L}\\d]'))
        .join('[\\s\\0*_>~[\\]]{1,200}'),
      'uy'
    )
)

/** Where a finding's text ends, if it starts at a place in a source's prose. */
export function endInSource(prose: string, start: number, word: string): number | undefined {
  const end = start + word.length
  if (asSpelled(prose.slice(start, end)).replace(/\s/g, ' ') === asSpelled(word)) return end
  if (!word.includes(' ')) return undefined
  const pattern = patternOf(word)
  pattern.lastIndex = start
  return pattern.test(prose) ? pattern.lastIndex : undefined
}

/** The surroundings of a word at a place in a source's prose, or `undefined` if it is not that word there. */
export function sidesInSource(prose: string, start: number, word: string): Sides | undefined {
  const end = endInSource(prose, start, word)
  if (end === undefined || wordOrNot.test(prose[end] ?? '')) return undefined
  const [lead, tail] = [prose.slice(Math.max(0, start - reach), start), prose.slice(end, end + reach)]
  // A part of a path, a file name or an identifier.
  if (
    /(?:[\p{L}\d][._]|[@$\\]|(?:^|[^\p{L}])\/|\/[\w-]+\/)$/u.test(lead.slice(-40)) ||
    /^(?:[_@][\p{L}\d]|\.[\p{Ll}\d])/u.test(tail)
  )
    return undefined
  return {left: sideOf(lead, true, lead.length === reach), right: sideOf(tail, false, tail.length === reach)}
}

/** How many words agree, or -1 if the source runs on with words that the page does not have. */
function sideScore({words, edges}: Side, page: string[], isCut: boolean): number {
  const isPastEdge = (index: number): boolean => ((edges >> index) & 1) === 1
  const hasBoundaryUpTo = (last: number): boolean => words.some((_, index) => index <= last && isPastEdge(index))
  let at = 0
  let score = 0
  let isSkipping = false
  for (let index = 0; index < words.length && !(at >= page.length && isCut); index++) {
    if (isPastEdge(index)) {
      // The page may have words here from code or a variable, and the source a piece that is not shown.
      const found = page.indexOf(words[index]!, at)
      // The agreement must hold for the next word too, or it was chance.
      const goesOn =
        index + 1 === words.length ||
        isPastEdge(index + 1) ||
        page[found + 1] === words[index + 1] ||
        (isCut && found + 1 === page.length)
      isSkipping = found === -1 || found > at + maxSkipped || !goesOn
      if (!isSkipping) at = found
    }
    if (isSkipping) continue
    // Only the piece that holds the word itself must be on the page whole.
    if (page[at] !== words[index]) return hasBoundaryUpTo(index) ? score : -1
    at++
    score++
  }
  return score
}

/**
 * A place agrees with a finding when all of the source's text around it, up to a tag, quote, expression or line end,
 * is on the page too. The score is the number of neighbours that match, or -1 for a place that does not agree.
 */
export function agreementWith({word, before, after, isAlone}: Occurrence): (sides: Sides) => number {
  // A label in a row of labels has neighbours by chance. A word in a sentence must bring one of its own.
  const needsNeighbour =
    !word.includes(' ') && !(isAlone && isCapitalised(word)) && (/\p{L},? $/u.test(before) || /^,? \p{L}/u.test(after))
  const [isLeftCut, isRightCut] = [before.length >= contextLength - 1, after.length >= contextLength - 1]
  const [left, right] = [sideOf(before, true, isLeftCut).words, sideOf(after, false, isRightCut).words]
  const isExcerpt = /(?:…|\.\.\.)\W*$/.test(after) && left.length + right.length > 3
  // An excerpt, too, may end inside a word.
  if (isExcerpt) right.pop()
  return (sides) => {
    const leftScore = sideScore(sides.left, left, isLeftCut || left.length === maxWords)
    const rightScore =
      leftScore < 0 ? -1 : sideScore(sides.right, right, isRightCut || isExcerpt || right.length === maxWords)
    return rightScore < 0 || (needsNeighbour && leftScore + rightScore === 0) ? -1 : leftScore + rightScore
  }
}

/** The neighbours that a page must have for a place to agree: on each side the next word, unless an edge comes first. */
export function neighbourKey({left, right}: Sides): string {
  return [left, right].map(({words, edges}) => (edges & 1 ? '' : (words[0] ?? ''))).join(' ')
}

/** The keys of the places that could agree with a finding. */
export function neighbourKeysFor({before, after}: Occurrence): string[] {
  const [left = '', right = ''] = [sideOf(before, true, false).words[0], sideOf(after, false, false).words[0]]
  return [...new Set([`${left} ${right}`, `${left} `, ` ${right}`, ' '])]
}

/** A short text without what a page and its source may differ in, but with its punctuation. */
export function wordingOf(text: string): string {
  return asSpelled(text).replace(/[\s\0\ufffc]+/g, '')
}
