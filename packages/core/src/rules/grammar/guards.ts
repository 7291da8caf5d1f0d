// Reasons to doubt a match by where it stands, whatever its rule.
import type {Profile} from '../../languages/profiles/profile.ts'
import {commonWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import type {Span} from '../../text/block.ts'
import type {Paragraph} from '../../types/observation.ts'
import {isSentenceStart} from '../corrections.ts'

const reach = 40

function touches(edges: number[], {start, end}: Span): boolean {
  return edges.some((edge, index) => index % 2 === 0 && edge < end && edges[index + 1]! > start)
}

/** A span with the word on each side of it, unless a comma or a stop stands between. */
function withNeighbours(text: string, {start, end}: Span): Span {
  const [before] = /(?:\S*[^\s.,;:!?]\s+)?\S*$/.exec(text.slice(Math.max(0, start - reach), start))!
  const [after] = /^[^\s.,;:!?]*(?:\s+[^\s.,;:!?]+)?/.exec(text.slice(end, end + reach))!
  return {start: start - before.length, end: end + after.length}
}

/** It is a piece of an address, a flag, a file's name or a form for all genders: "-q", "template.html", "confirmé·e". */
function isInLongerToken(text: string, {start, end}: Span): boolean {
  return (
    /(?:[/_=]|\s-|\w\.)$/.test(text.slice(Math.max(0, start - 2), start)) ||
    /^[/_.=(·]\w/.test(text.slice(end, end + 2))
  )
}

/** A name has no gender or number that a server could know. Where nouns have capitals, a name is two in a row. */
function hasName(text: string, {start, end}: Span, {capitalisesNouns}: Profile): boolean {
  const names = capitalisesNouns ? /(?<!\p{L})\p{Lu}\p{L}+(?= \p{Lu})/gu : /(?<!\p{L})\p{Lu}(?=\p{L})/gu
  return [...text.slice(start, end + 2).matchAll(names)].some(
    ({index}) => start + index < end && !isSentenceStart(text.replace(/[¿¡“«"(]/g, ' '), start + index)
  )
}

/** A server reads an English word by the rules of the sentence's language: "des single quotes". */
function hasLoanWord(written: string, {language, isBorrowedFrom}: Profile): boolean {
  const own = commonWordsOf(language)
  if (isBorrowedFrom || own.size === 0) return false
  const isOwn = (word: string): boolean => own.has(word) || own.has(word.replace(/s$/, '')) || own.has(`${word}s`)
  return lowerCaseWords(written).some((word) => word.length > 2 && isLoanWord(word) && !isOwn(word))
}

/** Whether the server had too little to go by. It saw no code, and knows no more of jargon than the dictionary does. */
export function isGuesswork(span: Span, {text, hidden, unknown}: Paragraph, profile: Profile): boolean {
  const around = withNeighbours(text, span)
  return (
    touches(hidden, around) ||
    touches(unknown, around) ||
    isInLongerToken(text, span) ||
    hasName(text, span, profile) ||
    hasLoanWord(text.slice(span.start, span.end), profile)
  )
}
