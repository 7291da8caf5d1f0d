import {indexAt} from '../sources/comments.ts'
import {linkLabel} from '../sources/formats/markdown.ts'
import {hole, type SourceText, seam} from '../sources/source-text.ts'
import {asSpelled} from '../support/letters.ts'
import type {Span} from '../text/block.ts'

/** The least that must be rewritten to replace a word, in its file and in the text that holds it. */
export interface Edit {
  file: string
  sourceText: SourceText
  /** Where the whole word is in the file. */
  word: Span
  /** What `text` takes the place of: in the file, and in the source's text. */
  start: number
  end: number
  from: number
  to: number
  text: string
  /** `text` as the file must have it. */
  written: string
}

/** A word at a place in a file, and what is to stand there. */
export type Replacement = Span & {word: string; replacement: string}

/** Characters that could be syntax in a template language, which no parser here would notice. */
const risky = /[<>&{}\\`*_[\]|#$@"%\p{Cc}]/u

export function plainly(text: string): string {
  return asSpelled(text).replace(/\s+/g, ' ')
}

/** The text that has a character of prose at an offset in its file. */
export function textAt(texts: SourceText[], start: number): SourceText | undefined {
  return texts.findLast(
    (each) =>
      each.startOf(0) <= start &&
      start < each.endOf(each.text.length - 1) &&
      each.startOf(indexAt(each, start)) === start &&
      each.text[indexAt(each, start)] !== hole
  )
}

function isInBrackets(text: string, index: number): boolean {
  return /\[[^\]]*$/.test(text.slice(Math.max(0, index - 1000), index)) && text.includes(']', index)
}

/** The edit for a replacement, or why there is none. Entities and soft hyphens in the rest stay as they were written. */
export function editFor(
  {start, end, word, replacement}: Replacement,
  texts: SourceText[],
  file: string
): Edit | string {
  const sourceText = textAt(texts, start)
  if (!sourceText) return 'it is code, a comment or an address'
  if (sourceText.objection) return sourceText.objection
  const first = indexAt(sourceText, start)
  if (sourceText.mayHaveLabels && isInBrackets(sourceText.text, first)) return linkLabel
  // A tag right after the word takes up no room, and so seems to be in it.
  const now = sourceText.text.slice(first, indexAt(sourceText, end)).replace(/\0+$/, '')
  if (plainly(now) !== plainly(word))
    return word.includes(' ') || now.includes(seam) ? 'there is markup inside it' : 'the file has changed'
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && b !== undefined && plainly(a) === plainly(b)
  let head = 0
  while (isSame(now[head], replacement[head])) head++
  let tail = 0
  while (tail < Math.min(now.length, replacement.length) - head && isSame(now.at(-1 - tail), replacement.at(-1 - tail)))
    tail++
  const text = replacement.slice(head, replacement.length - tail)
  if (risky.test(text)) return 'the change could break the markup'
  const [from, to] = [first + head, first + now.length - tail]
  const opening = head === 0 ? start : sourceText.endOf(from - 1)
  return {
    file,
    sourceText,
    word: {start, end},
    start: opening,
    end: from === to ? opening : sourceText.endOf(to - 1),
    from,
    to,
    text,
    written: sourceText.escape?.(text) ?? text
  }
}
