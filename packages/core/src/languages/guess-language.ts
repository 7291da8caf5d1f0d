import {lazy} from '../support/lazy.ts'
import {lowerCaseWords} from '../support/letters.ts'
import {profileOf, profiles} from './profiles/index.ts'
import {commonWordsOf, functionWordsOf, isLoanWord} from './vocabularies/common-words.ts'

const maxWords = 2000
/** The share of a text's words that must be among the language's commonest, and how far ahead of the next it must be. */
const [minShare, minLead] = [0.2, 1.3]

const commonestWords = lazy(() =>
  profiles.map(({language}) => {
    // The lists of some languages in other scripts have English words in them.
    const words = [...functionWordsOf(language)]
    const own = words.filter((word) => !/\p{Script=Latin}/u.test(word))
    return {language, words: new Set(own.length > words.length / 4 ? own : words)}
  })
)

/** A text with this share of a language's common words is in that language, and the other lists need not be loaded. */
const plainShare = 0.7

function firstWordsOf(text: string): string[] {
  return lowerCaseWords(text.slice(0, 20 * maxWords)).slice(0, maxWords)
}

function hitsIn(text: string): {words: number; ranked: {language: string; hits: number}[]} {
  const words = firstWordsOf(text)
  const ranked = commonestWords()
    .map(({language, words: common}) => ({language, hits: words.filter((word) => common.has(word)).length}))
    .sort((a, b) => b.hits - a.hits)
  return {words: words.length, ranked}
}

/** The language that a text's commonest words show, if they leave little doubt. */
export function guessLanguage(text: string): string | undefined {
  const {words, ranked} = hitsIn(text)
  const [best, next] = ranked
  return best!.hits >= Math.max(2, minShare * words, minLead * next!.hits) ? best!.language : undefined
}

/** Whether a text's commonest words speak far more for some other language than for this one. They need not say which. */
export function looksUnlike(language: string, text: string): boolean {
  const [first, common] = [firstWordsOf(text), commonWordsOf(language)]
  const isOwn = (word: string): boolean => common.has(word) && (profileOf(language).isBorrowedFrom || !isLoanWord(word))
  if (first.filter(isOwn).length >= plainShare * first.length) return false
  const {words, ranked} = hitsIn(text)
  const own = ranked.find((each) => each.language === language)
  return own !== undefined && ranked[0]!.hits >= Math.max(3, minShare * words, 2 * own.hits + 1)
}
