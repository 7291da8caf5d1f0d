import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {allMatches} from '../../support/collections.ts'
import type {SentenceCheck} from './sentence-check.ts'

const broken = /(?<![^\s("“„«'’])(\p{L}\p{Ll}{1,30})-\s+(\p{Ll}{2,30})(?![\p{L}\d.-]\p{L}|[\p{L}-])/gu

export const brokenWord: SentenceCheck = {
  kind: 'broken-word',
  description: 'A word was hyphenated at the end of a line, and then pasted.',
  examples: [
    {lang: 'de', wrong: 'Die Veran- staltung beginnt.', word: 'Veran- staltung', meant: 'Veranstaltung'},
    {lang: 'de', right: 'Ein- und Ausblick'}
  ],
  find: ({text, profile, has}) =>
    (/[^\s-]-\s/.test(text) ? allMatches(text, broken) : []).flatMap(
      ({0: whole, 1: left = '', 2: right = '', index: start}) => {
        const replacement = left + right
        if (
          !has(replacement) ||
          (has(right) && (has(left) || right.length < 6 || functionWordsOf(profile.language).has(right)))
        )
          return []
        return {
          start,
          end: start + whole.length,
          reason: "a word is broken at a line's end",
          replacement,
          isSure: !has(right)
        }
      }
    )
}
