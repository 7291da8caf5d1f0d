import {capitalise, lowerCase} from '../languages/casing.ts'
import {splitClitics} from '../languages/clitics.ts'
import {WordSet} from '../languages/lists/word-set.ts'
import {isOwnNameOfLanguage} from '../languages/own-names.ts'
import {profileOf} from '../languages/profiles/index.ts'
import {trieOf} from '../languages/tries/word-trie.ts'
import {commonWordsOf} from '../languages/vocabularies/common-words.ts'
import {lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Use} from '../types/observation.ts'

const sic = /^(?:[-'’]\p{L}+)?[,.;:!?"”’»]{0,2}\s?[[(]\s?sic!?\s?[\])]/iu
const ellipsis = /^(?:…|\.\.\.(?!\.)|\s?\[(?:…|\.\.\.)\])/

export function isMarkedSic({after}: Use): boolean {
  return sic.test(after)
}

/** An excerpt can end inside a word. A typo before an ellipsis is seldom the start of one. */
function isCutShort({word, after, lang}: Use): boolean {
  if (!ellipsis.test(after)) return false
  const language = primaryLanguage(lang)
  const start = lowerCase(splitClitics(asSpelled(word), language).core, language)
  const trie = trieOf(language)
  return trie
    ? trie.continues(start) || trie.continues(capitalise(start, language))
    : [...commonWordsOf(language).keys()].some((common) => common.startsWith(start))
}

/** In a sentence, `English` may be a slip for `Englisch`. */
function isInLanguageMenu({word, before, after, isAlone}: Use): boolean {
  return isOwnNameOfLanguage(word) && (isAlone === true || !/(?:^|\s)\p{Ll}{3}/u.test(`${before} ${after}`))
}

const loanPhrasesOf = lazyByKey((lang: string) => {
  const {loanPhrases = []} = profileOf(lang)
  return {phrases: new WordSet(loanPhrases), words: new Set(loanPhrases.flatMap((phrase) => phrase.split(/[ -]/)))}
})

function isInLoanPhrase(use: Use): boolean {
  const {phrases, words} = loanPhrasesOf(use.lang)
  return words.has(asSpelled(use.word).toLowerCase()) && phrases.matches(use, use.lang).length > 0
}

/** "(Mit)arbeit" stands for both "Mitarbeit" and "Arbeit". */
function followsOptionalStart({word, before}: Use, has: (word: string) => boolean): boolean {
  const [, start] = /\((\p{L}+)-?\)$/u.exec(before) ?? []
  return start !== undefined && has(start + word)
}

/** In "3-teilig" the second part is no word by itself. */
function followsNumber({word, before, lang}: Use, has: (word: string) => boolean): boolean {
  if (!/\d[‐‑-]$/.test(before)) return false
  const compounds = profileOf(lang).numerals?.map((numeral) => numeral + lowerCase(word, lang)) ?? []
  return compounds.some((compound) => has(compound) || has(capitalise(compound, lang)))
}

/** Whether the text around a rejected word shows that there is nothing to mend. */
export function isExcused(use: Use, has: (word: string) => boolean): boolean {
  return (
    followsOptionalStart(use, has) ||
    followsNumber(use, has) ||
    isMarkedSic(use) ||
    isCutShort(use) ||
    isInLanguageMenu(use) ||
    isInLoanPhrase(use)
  )
}
