import {trieOf} from '../../languages/tries/word-trie.ts'
import {commonWordsOf, functionWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {frequenciesOf} from '../../languages/vocabularies/frequencies.ts'
import {jargon} from '../../languages/vocabularies/names-and-terms.ts'
import type {SentenceCheck} from './sentence-check.ts'

/** What people write this often, they mean: sowas, schonmal. */
const meantFrequency = 4

/** Then it is more likely a slip in that word. */
function hasCommonNeighbour(word: string, language: string): boolean {
  return (
    trieOf(language)
      ?.near(word, 1)
      .some((other) => commonWordsOf(language).has(other)) ?? true
  )
}

/** Both must be function words. Other pairs are left to triage. */
export const runTogether: SentenceCheck = {
  kind: 'lost-space',
  description: 'Two words have nothing between them.',
  examples: [{wrong: 'It is one ofthe best.', word: 'ofthe', meant: 'of the'}],
  find: ({text, words: {wrong}, profile: {language}, has, isAlone}) =>
    wrong.flatMap(({start, end}) => {
      const word = text.slice(start, end)
      if (word.length < 5 || word.length > 12 || !/^\s\p{Ll}+\s$/u.test(text.slice(Math.max(0, start - 1), end + 1)))
        return []
      const functionWords = functionWordsOf(language)
      const isFunctionWord = (part: string): boolean => functionWords.has(part) && has(part)
      let at = 2
      while (at < word.length - 2 && !(isFunctionWord(word.slice(0, at)) && isFunctionWord(word.slice(at)))) at++
      if (
        at >= word.length - 2 ||
        isAlone(start, end) ||
        frequenciesOf(language).of(word, meantFrequency) >= meantFrequency ||
        jargon().has(word) ||
        isLoanWord(word) ||
        hasCommonNeighbour(word, language)
      )
        return []
      return {
        start,
        end,
        reason: 'a space is missing',
        replacement: `${word.slice(0, at)} ${word.slice(at)}`,
        isSure: false
      }
    })
}
