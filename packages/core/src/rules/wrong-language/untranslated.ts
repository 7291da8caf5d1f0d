// The signs that text in another language was not translated, so that a `lang` attribute is not what it lacks.
import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {groupBy} from '../../support/collections.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import {primaryLanguage} from '../../tags/match.ts'
import type {Passage} from '../../types/observation.ts'
import type {Observed} from '../../types/problem.ts'
import type {Site} from '../rule.ts'

/** A page's headings and labels are too short to count as passages, so this share is most of it. */
const untranslatedShare = 0.4

/** Text on this many pages comes from a layout. */
export const minPagesOfLayout = 3

/**
 * Whether most of a passage's page is rightly marked as the passage's language. Such a page stands in for a missing
 * translation, and its layout repeats its headings outside the marked part, as in a table of contents.
 */
export function isOnFallbackPage({document, observation}: Observed<Passage>, {wordsIn}: Site): boolean {
  return document.kind === 'page' && wordsIn(document, observation.passesIn) > wordsIn(document, observation.lang)
}

function textKey({observation: {lang, word, after}}: Observed<Passage>): string {
  return `${lang} ${word}${after}`
}

function wordsOf(passages: Observed<Passage>[]): number {
  return passages.reduce((sum, {observation}) => sum + observation.words, 0)
}

/** The passages that are in a translation's message, or that with others of their language are much of their document. */
export function untranslatedAmong(passages: Observed<Passage>[], {wordsIn}: Site): Set<Observed<Passage>> {
  const pageCounts = new Map(
    [...groupBy(passages, textKey)].map(([text, alike]) => [text, new Set(alike.map(({document}) => document)).size])
  )
  const groups = groupBy(
    passages,
    ({document, observation}) => `${observation.lang} ${observation.passesIn} ${document.path}`
  )
  return new Set(
    [...groups.values()].flatMap((group) => {
      const [{document, observation}] = group
      const words = wordsIn(document, observation.lang)
      const isWholePage = wordsOf(group) >= words + wordsIn(document, observation.passesIn)
      // What a layout has on every page says nothing of whether one page is translated.
      const own = group.filter((each) => isWholePage || pageCounts.get(textKey(each))! < minPagesOfLayout)
      const isMuch = own.length > 2 && wordsOf(own) >= untranslatedShare * words
      return isMuch ? own : group.filter((each) => each.observation.key !== undefined)
    })
  )
}

/** Whether the prose of the file that a passage comes from is mostly in the passage's language. */
export function isSourceUntranslated(texts: {text: string}[], {lang, passesIn}: Passage): boolean {
  const words = texts.flatMap(({text}) => lowerCaseWords(text))
  const functionWordsIn = (tag: string): number =>
    words.filter((word) => functionWordsOf(primaryLanguage(tag)).has(word)).length
  return functionWordsIn(passesIn) > 2 * functionWordsIn(lang)
}
