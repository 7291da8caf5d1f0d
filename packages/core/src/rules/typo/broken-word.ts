import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {allMatches} from '../../support/collections.ts'
import type {Check} from './sentence-check.ts'

const broken = /(?<![^\s("“„«'’])(\p{L}\p{Ll}{1,30})-\s+(\p{Ll}{2,30})(?![\p{L}\d.-]\p{L}|[\p{L}-])/gu

/** "Veran- staltung": a word that was hyphenated at a line's end, and then pasted. "Ein- und Ausblick" is none. */
export const brokenWord: Check = ({text, profile, has}) =>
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
        kind: 'broken-word',
        reason: "a word is broken at a line's end",
        replacement,
        isSure: !has(right)
      }
    }
  )
