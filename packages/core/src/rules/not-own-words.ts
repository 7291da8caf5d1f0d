// A misspelling that is quoted or spoken of is there on purpose, however sure its correction is.
import {functionWordsOf} from '../languages/vocabularies/common-words.ts'
import {lowerCaseWords} from '../support/letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Use, WordUse} from '../types/observation.ts'
import type {Problem} from '../types/problem.ts'

/** The last quotation mark before the word opens a quotation. */
const openedQuote = /(?:(?:^|[\s([:])["“„‘‚»](?=\S|$)|«)[^"“”„«»]*$/
/** The first one after it closes a quotation. */
const closedQuote = /^[^"“”„«»]*(?:(?<!\s)["”“«](?![\p{L}\d])|\s»(?!\p{L})|(?<!\s)»)/u
const [openedSingle, closedSingle] = [/(?:^|[\s([])['‘‚](?:\p{L}[^'‘’]*)?$/u, /^[^'‘’]*(?<!\s)['’‘](?!\p{L})/u]
const sic = /[[(]\s?sic\b/i
const arrow = /(?:-+>|=+>|<-+|[←→↔⇒⟶➔➜≠])/.source
// An arrow with nothing on its other side leads to the next page or the one before.
const arrowBefore = new RegExp(`[^\\s←→] ?${arrow}\\W{0,2}$`)
const arrowAfter = new RegExp(`^\\W{0,2}${arrow} ?[^\\s←→]`)
const aboutSpelling =
  /\b(?:typos?|misspel\w+|spell(?:ed|ing|t)|(?:tipp|schreib|rechtschreib)fehler|coquilles?|orthographe|erratas?|ortograf\w+|refus[oi])\b/i

function isInQuotes({before, after}: Use): boolean {
  // An apostrophe looks like a single quotation mark, so there both ends must be in sight.
  if (openedSingle.test(before) && closedSingle.test(after)) return true
  return (openedQuote.test(before) && !/[‘‚][^"“„«»]*$/.test(before)) || closedQuote.test(after)
}

/** As in "receive, not recieve". A word such as "the" is near by chance. */
function isNearCorrection({before, after, lang}: Use, correction: string): boolean {
  const key = correction.toLowerCase()
  const near = [...lowerCaseWords(before).slice(-3), ...lowerCaseWords(after).slice(0, 3)]
  return near.includes(key) && !functionWordsOf(primaryLanguage(lang)).has(key)
}

/** Why a word may not be the author's own slip, if there is a reason. */
export function whyNotOwnSlip({observation, suggestions: [correction = '']}: Problem): string | undefined {
  const {before, after, isQuotation, isCompared} = observation
  const sentence = `${before.split(/[.!?] /).at(-1)} ${after.split(/[.!?] /, 1)[0]}`
  if (isQuotation || isInQuotes(observation)) return 'it is quoted'
  if (sic.test(before + after)) return 'it is near [sic]'
  const isSpokenOf =
    isCompared ||
    (observation as WordUse).isItalic ||
    arrowBefore.test(before) ||
    arrowAfter.test(after) ||
    aboutSpelling.test(sentence) ||
    isNearCorrection(observation, correction)
  return isSpokenOf ? 'the text may be about its spelling' : undefined
}
