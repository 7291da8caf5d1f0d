import {lowerCase} from '../../languages/casing.ts'
import {frequenciesOf, functionWordsOf, isLoanWord} from '../../languages/dictionaries/common-words.ts'
import {jargon} from '../../languages/dictionaries/vocabularies.ts'
import {sharedPrefixes} from '../../languages/prefixes.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Check, Correction, Prose} from './check.ts'

/** The word that two pieces make, or the two that they make once the space is moved by a letter. */
function mended(left: string, right: string, {profile: {language}, has}: Prose): string | undefined {
  const isCommon = (word: string): boolean => frequenciesOf(language).has(lowerCase(word, language)) && has(word)
  const isFunctionWord = (word: string): boolean => functionWordsOf(language).has(lowerCase(word, language))
  const rejected = [left, right].filter((piece) => piece.length > 1 && !has(piece))
  if (
    rejected.some(
      (piece) =>
        jargon().has(piece.toLowerCase()) || isLoanWord(piece.toLowerCase()) || sharedPrefixes.has(piece.toLowerCase())
    )
  )
    return undefined
  const whole = left + right
  // A function word makes another word with many an abbreviation: "a lg", "in cr".
  const isByChance = [left, right].some(isFunctionWord) && whole.length < 7
  if (whole.length > 3 && !isByChance && isCommon(whole)) return whole
  const moved = [-1, 1].map((step) => [whole.slice(0, left.length + step), whole.slice(left.length + step)])
  const isPair = (words: string[]): boolean =>
    words.every((word) => word.length > 1 && isCommon(word)) && words.some(isFunctionWord)
  return whole.length > 6 && rejected.length === 2 ? moved.find(isPair)?.join(' ') : undefined
}

/** "An exam ple", "th eoven": a space inside a word. One of the pieces must be no word. */
export const extraSpace: Check = (prose) => {
  const {text, wrong} = prose
  return wrong.flatMap((span): Correction[] => {
    const lead = /(?<![^\s("“])\p{L}\p{Ll}* $/u.exec(text.slice(Math.max(0, span.start - 20), span.start))?.[0]
    const tail = /^ \p{Ll}+(?=[\s,.;:!?)]|$)/u.exec(text.slice(span.end, span.end + 20))?.[0]
    const pairs = [
      lead && {start: span.start - lead.length, end: span.end},
      tail && {start: span.start, end: span.end + tail.length}
    ]
    for (const pair of pairs) {
      if (!pair || /[^\s("“]/.test(text[pair.start - 1] ?? '') || /[^\s,.;:!?)]/.test(text[pair.end] ?? '')) continue
      const [left = '', right = ''] = text.slice(pair.start, pair.end).split(' ')
      const isApart =
        prose.isAlone(pair.start, pair.start + left.length) || prose.isAlone(pair.end - right.length, pair.end)
      const isName =
        isCapitalised(left) &&
        /[\p{L},] $/u.test(text.slice(Math.max(0, pair.start - 2), pair.start)) &&
        !prose.profile.capitalisesNouns
      const replacement = !isApart && !isName && /^\p{Ll}+$/u.test(right) && mended(left, right, prose)
      if (replacement)
        return [{...pair, kind: 'extra-space', reason: 'a space is inside a word', replacement, isSure: false}]
    }
    return []
  })
}
