// Reasons to doubt a match by where it stands, whatever its rule.

import type {Profile} from '../../languages/profiles/profile.ts'
import {commonWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import {maskCharacter, type Span} from '../../text/block.ts'
import type {Paragraph, Use} from '../../types/observation.ts'
import {isSentenceStart} from '../corrections.ts'
import {overwritten} from './paragraphs.ts'

const maxReach = 40
/** In a script without spaces, this many characters count as the next word. */
const reachWithoutSpaces = 2
const scriptWithoutSpaces = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Khmer}\p{sc=Thai}]/u
const wordBefore = /(?:\S*[^\s.,;:!?]\s+)?[^\s。、，；：！？]*$/
const wordAfter = /^[^\s.,;:!?。、，；：！？]*(?:\s+[^\s.,;:!?]+)?/

function touches(edges: number[], {start, end}: Span): boolean {
  return edges.some((edge, index) => index % 2 === 0 && edge < end && edges[index + 1]! > start)
}

/** A span with the word on each side of it, unless a comma or a stop stands between. */
function withNeighbours(text: string, {start, end}: Span): Span {
  const reach = scriptWithoutSpaces.test(text.slice(start, end)) ? reachWithoutSpaces : maxReach
  const [before] = wordBefore.exec(text.slice(Math.max(0, start - reach), start))!
  const [after] = wordAfter.exec(text.slice(end, end + reach))!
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

/** Whether an English rule has taken a word for the wrong part of speech, as the words around it show. */
export function isMisread(ruleId: string, {before, word, after}: Use, {functionWords}: Profile): boolean {
  const next = /^\s+(\p{L}+)/u.exec(after)?.[1]
  // A plural may describe the next noun: "a bounds check".
  if (/^(?:A_NNS|ONE_PLURAL)$/.test(ruleId)) return next !== undefined && !functionWords?.has(next)
  // The head of a subject is sure only if it is one noun: "The users was".
  if (ruleId === 'AGREEMENT_SENT_START')
    return !/(?:^|[.!?] )(?:The|These|Those|My|Our|Your|Their) \p{Ll}+ $/u.test(before)
  // With other words between, "have" is a verb of its own: "have it render".
  if (ruleId === 'HAVE_PART_AGREEMENT') return !/(?:\bha(?:ve|s|ving)|['’]ve)(?: not|n['’]t)? $/i.test(before)
  // A letter that names a thing is no article: "their A records".
  return Boolean(functionWords?.has('a')) && /\p{Ll} A /u.test(`${before.slice(-4)}${word}${after.slice(0, 3)}`)
}

/** Whether the server had too little to go by. It saw no code, and knows no more of jargon than the dictionary does. */
export function isGuesswork(span: Span, paragraph: Paragraph, profile: Profile): boolean {
  const {hidden, foreign, unknown} = paragraph
  // Text in another language is not code. It bounds what stands beside it, as a full stop does.
  const text = overwritten(overwritten(paragraph.text, hidden, maskCharacter), foreign, '.')
  const around = withNeighbours(text, span)
  return (
    touches(hidden, span) ||
    text.slice(around.start, around.end).includes(maskCharacter) ||
    touches(unknown, around) ||
    isInLongerToken(text, span) ||
    hasName(text, span, profile) ||
    hasLoanWord(text.slice(span.start, span.end), profile)
  )
}
