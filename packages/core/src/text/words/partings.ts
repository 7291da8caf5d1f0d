import {type Joint, jointsWithin, maskCharacter} from '../block.ts'
import {isNonWord} from './non-words.ts'

const letter = /\p{L}/u
const hyphen = /^[‐‑-]+$/
/** What makes a handle, variable, flag or file ending of the word after it, when it is not in an element of its own. */
const sigil = /(?:^|\P{N})[@#$%_\\.=-]$|^\W*[~.]\/$/u

/** Whether a mark or number is set apart from a word by a tag, as an anchor sign, a count or a breadcrumb's slash is. */
function isMarkApart(mark: string, word: string, isOwnElement: boolean, isBefore: boolean): boolean {
  if (letter.test(mark) || /^['’\p{Cf}\p{M}]+$/u.test(mark)) return false
  return (isBefore ? /^\p{L}{3}/u : /\p{L}{3}$/u).test(word) && (isOwnElement || !isBefore || !sigil.test(mark))
}

function parts({opens, isGap}: Joint, left: string, right: string, beyond: {left: string; right: string}): boolean {
  // The dot or at sign of an address that is written in pieces.
  const isInAddress = (before: string, mark: string, after: string): boolean =>
    /^[.@_]$/.test(mark) && /\p{Ll}$/u.test(before) && /^\p{Ll}/u.test(after)
  if (isInAddress(left, right, beyond.right) || isInAddress(beyond.left, left, right)) return false
  // A hyphen joins, where there is something on both sides of it.
  if ((hyphen.test(left) && beyond.left) || hyphen.test(right)) return false
  if (isMarkApart(left, right, isGap || !opens, true) || isMarkApart(right, left, opens, false)) return true
  // A label before a word: Note:, Fig.
  if (/[^:]:\|\p{L}|\.\|\p{Lu}\p{Ll}/u.test(`${left.slice(-2)}|${right.slice(0, 2)}`)) return true
  // A version, file name or identifier that is whole by itself.
  const isWhole = (piece: string): boolean =>
    /^(?!\p{Ll}{1,2}\.)[\p{L}\d].*[\p{L}\d]$/u.test(piece) && (isNonWord(piece) || /\d/.test(piece))
  const isWord = (piece: string): boolean => /^\p{L}{4,}[.,:;!?]?$/u.test(piece)
  // Code ends a piece as a space would.
  const [before, after] = [left.split(maskCharacter).at(-1)!, right.split(maskCharacter)[0]!]
  return (isWord(before) && isWhole(after)) || (isWhole(before) && isWord(after))
}

/**
 * The places at which tags part a stretch of text that has no spaces. Read as one, `#Setup` or `Tags12` would be a
 * hashtag or a code, and its word would go unchecked.
 */
export function partingsIn(text: string, start: number, end: number, joints: Joint[]): number[] {
  const within = jointsWithin(joints, start, end)
  if (within.length === 0 || /:\/\/|www\./.test(text.slice(start, end))) return []
  const edges = [start, ...within.map(({at}) => at), end]
  const piece = (index: number): string =>
    index < 0 || index > within.length ? '' : text.slice(edges[index], edges[index + 1])
  return within
    .filter((joint, index) =>
      parts(joint, piece(index), piece(index + 1), {left: piece(index - 1), right: piece(index + 2)})
    )
    .map(({at}) => at)
}
