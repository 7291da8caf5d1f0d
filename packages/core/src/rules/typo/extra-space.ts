import {lowerCase} from '../../languages/casing.ts'
import {sharedPrefixes} from '../../languages/prefixes.ts'
import {commonWordsOf, functionWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {jargon} from '../../languages/vocabularies/names-and-terms.ts'
import {lastAtOrBefore} from '../../support/collections.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Prose} from '../../text/prose.ts'
import type {SentenceCheck, TypoCorrection} from './sentence-check.ts'

const maxPiece = 20

/** The word that two pieces make, or the two that they make once the space is moved by a letter. */
function mended(left: string, right: string, {profile: {language}, has}: Prose): string | undefined {
  const isCommon = (word: string): boolean => commonWordsOf(language).has(lowerCase(word, language)) && has(word)
  const isFunctionWord = (word: string): boolean => functionWordsOf(language).has(lowerCase(word, language))
  const whole = left + right
  // A function word makes another word with many an abbreviation: "a lg", "in cr".
  if (isCommon(whole) && whole.length > (isFunctionWord(left) || isFunctionWord(right) ? 6 : 3)) return whole
  if (whole.length < 7 || has(left) || has(right)) return undefined
  const moved = [-1, 1].map((step) => [whole.slice(0, left.length + step), whole.slice(left.length + step)])
  return moved
    .find((words) => words.some(isFunctionWord) && words.every((word) => word.length > 1 && isCommon(word)))
    ?.join(' ')
}

/** The correction of two tokens, if nothing but a space is between them. */
function correctionOf(prose: Prose, [start, space, second, end]: number[]): TypoCorrection | undefined {
  const {text, profile, has, isAlone} = prose
  if (
    start === undefined ||
    end === undefined ||
    second !== space! + 1 ||
    text[space!] !== ' ' ||
    end - start > 2 * maxPiece
  )
    return undefined
  const [left, right] = [text.slice(start, space), text.slice(second, end)]
  const replacement = mended(left, right, prose)
  if (!replacement || !/^[\s("“]?\p{L}\p{Ll}* \p{Ll}+[\s,.;:!?)]?$/u.test(text.slice(Math.max(0, start - 1), end + 1)))
    return undefined
  const isKnown = (piece: string): boolean => jargon().has(piece) || isLoanWord(piece) || sharedPrefixes.has(piece)
  const isName =
    isCapitalised(left) && /[\p{L},] $/u.test(text.slice(Math.max(0, start - 2), start)) && !profile.capitalisesNouns
  const isMeant =
    isName ||
    isAlone(start, space!) ||
    isAlone(second, end) ||
    [left, right].some((piece) => piece.length > 1 && !has(piece) && isKnown(piece.toLowerCase()))
  return isMeant ? undefined : {start, end, reason: 'a space is inside a word', replacement, isSure: false}
}

/** One of the pieces must be no word. */
export const extraSpace: SentenceCheck = {
  kind: 'extra-space',
  description: 'A space is inside a word.',
  examples: [{wrong: 'Here is an exam ple of it.', word: 'exam ple', meant: 'example'}],
  find: (prose) => {
    const {tokens, words} = prose
    return words.wrong.flatMap(({start, end}) => {
      const at = lastAtOrBefore(tokens, start, (position) => position)
      if (tokens[at] !== start || tokens[at + 1] !== end) return []
      return (
        correctionOf(prose, at > 0 ? tokens.slice(at - 2, at + 2) : []) ??
        correctionOf(prose, tokens.slice(at, at + 4)) ??
        []
      )
    })
  }
}
