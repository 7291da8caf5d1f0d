import {maxWordLength} from '../../languages/word-shape.ts'
import {asRead} from '../../support/letters.ts'
import {type Joint, jointsWithin, type Span} from '../block.ts'
import type {WordJudge} from './judge-word.ts'

/** The run that a token is in, and where its verdicts go. */
export interface TokenContext {
  text: string
  joints: Joint[]
  judge: WordJudge
  onRight(word: string): void
  onWrong(span: Span, reading?: string[]): void
  onExempt(span: Span): void
}

function cutAt({start, end}: Span, joints: Joint[]): Span[] {
  const edges = [start, ...joints.map(({at}) => at), end]
  return edges.slice(1).map((edge, index) => ({start: edges[index]!, end: edge}))
}

/** Whether the letters on each side of an inline tag look like the end of one word and the start of another. */
function isSeam(text: string, {at, isGap}: Joint): boolean {
  const around = `${text.slice(Math.max(0, at - 4), at)}|${text.slice(at, at + 2)}`
  return (
    /\p{Ll}\|\p{Lu}/u.test(around) ||
    (isGap && /\p{Lu}{2}\|\p{L}\p{Ll}|\p{L}{4}\|\d|\d\|\p{L}/u.test(around)) ||
    /\p{Lu}{3}\|\p{L}\p{Ll}/u.test(around)
  )
}

/** Whether the pieces can be put together into right words, as in `<a><b>H</b>ome</a><a>About</a>`. */
function passesInGroups(pieces: Span[], {text, judge}: TokenContext): boolean {
  const reachable = [pieces[0]!.start]
  for (const {end} of pieces)
    if (reachable.some((start) => judge.judge(text, start, end) !== 'wrong')) reachable.push(end)
  return reachable.at(-1) === pieces.at(-1)!.end
}

/** Whether each letter of a word has a tag of its own, as in an animated heading. An index from a to z is no word. */
export function isLetterByLetter({start, end}: Span, {text, joints}: Pick<TokenContext, 'text' | 'joints'>): boolean {
  if (end - start < 3 || jointsWithin(joints, start, end).length < end - start - 1) return false
  return [...text.slice(start, end)].some((letter, index, all) => index > 0 && letter <= all[index - 1]!)
}

/** Whether neighbouring elements hold a word each, and not the syllables of one. */
function areWords(pieces: Span[], {text, judge}: TokenContext): boolean {
  const lengthOf = ({start, end}: Span): number => end - start
  const wrong = pieces.filter(({start, end}) => judge.judge(text, start, end) === 'wrong')
  const right = pieces.filter((piece) => !wrong.includes(piece))
  if (right.length === 0 || wrong.some((piece) => lengthOf(piece) < 3)) return false
  return right.every((piece) => lengthOf(piece) > 2) || right.filter((piece) => lengthOf(piece) > 1).length > 1
}

/** Judges a word without hyphens, which inline tags may cut into pieces. `whole` is the larger word that it is cut from. */
function judgeWord(span: Span, context: TokenContext, whole?: string[]): void {
  const {text, judge} = context
  const written = ({start, end}: Span): string => text.slice(start, end)
  const verdict = judge.judge(text, span.start, span.end)
  const joints = jointsWithin(context.joints, span.start, span.end)
  if (verdict === 'right') context.onRight(written(span))
  else if (joints.length === 0 || (verdict === 'wrong' && isLetterByLetter(span, context))) {
    if (verdict === 'wrong') context.onWrong(span, whole)
    else context.onExempt(span)
  } else if (verdict === 'exempt') {
    // Neighbours with no space between them look like one word in mixed case, and must not hide behind that.
    const isShort = span.end - span.start <= maxWordLength
    const seams = joints.filter((joint) => (isShort ? isSeam(text, joint) : joint.isGap))
    if (seams.length === 0 || (isShort && judge.has(written(span)))) return
    for (const piece of cutAt(span, seams)) judgeWord(piece, context, isShort ? [asRead(written(span))] : undefined)
  } else if (passesInGroups(cutAt(span, joints), context)) context.onRight(written(span))
  else {
    const isWrong = ({start, end}: Span): boolean => judge.judge(text, start, end) === 'wrong'
    const gaps = joints.filter(({isGap}) => isGap)
    const apart = cutAt(span, gaps)
    if (areWords(apart, context)) for (const piece of apart) judgeWord(piece, context, [asRead(written(span))])
    else context.onWrong(span, cutAt(span, joints).filter(isWrong).map(written).map(asRead))
  }
}

/** Judges a token whole, and if that fails, each of its hyphenated parts. */
export function judgeToken(start: number, end: number, context: TokenContext): void {
  const {text, judge} = context
  const token = text.slice(start, end)
  if (!/[‐‑-]/.test(token)) judgeWord({start, end}, context)
  else if (token.length <= maxWordLength && !judge.isExempt(token) && judge.hasInPlace(text, start, end))
    context.onRight(token)
  else
    for (const {0: part, index} of token.matchAll(/[^‐‑-]+/g))
      judgeWord({start: start + index, end: start + index + part.length}, context)
}
