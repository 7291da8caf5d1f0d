import {frequenciesOf, functionWordsOf, isLoanWord} from '../../languages/dictionaries/common-words.ts'
import {jargon} from '../../languages/dictionaries/vocabularies.ts'
import {trieOf} from '../../languages/dictionaries/word-trie.ts'
import type {Check} from './check.ts'

/** Then it is more likely a slip in that word. */
function hasCommonNeighbour(word: string, language: string): boolean {
  return (
    trieOf(language)
      ?.near(word, 1)
      .some((other) => frequenciesOf(language).has(other)) ?? true
  )
}

/** "One ofthe best": two function words with no space between them. Other pairs are left to triage. */
export const runTogether: Check = ({text, wrong, profile: {language}, has, isAlone}) =>
  wrong.flatMap(({start, end}) => {
    const word = text.slice(start, end)
    if (!/^\p{Ll}{4,12}$/u.test(word) || !/^\s\s$/.test(`${text[start - 1]}${text[end]}`)) return []
    const isFunctionWord = (part: string): boolean =>
      part.length > 1 && functionWordsOf(language).has(part) && has(part)
    const at = [...word].findIndex(
      (_, index) => isFunctionWord(word.slice(0, index)) && word.length - index > 2 && isFunctionWord(word.slice(index))
    )
    if (
      at === -1 ||
      isAlone(start, end) ||
      jargon().has(word) ||
      isLoanWord(word) ||
      hasCommonNeighbour(word, language)
    )
      return []
    return {
      start,
      end,
      kind: 'lost-space',
      reason: 'a space is missing',
      replacement: `${word.slice(0, at)} ${word.slice(at)}`,
      isSure: false
    }
  })
