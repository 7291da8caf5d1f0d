import {asSpelled} from '../../support/letters.ts'
import {primaryLanguage} from '../../tags/match.ts'
import {splitClitics} from '../clitics.ts'
import {profileOf} from '../profiles/index.ts'
import {basesBy} from '../profiles/notation.ts'

/** The word, and each entry of which it could be a regular plural, possessive or elided form, or one with vowel or stress marks. */
export function baseForms(word: string, language: string): string[] {
  const {core} = splitClitics(word, language)
  const {inflections = [], respellings = []} = profileOf(language)
  const unmarked = respellings.flatMap(({tags, toDictionary}) => (tags ? [] : toDictionary(core)))
  return [...new Set([word, core, ...unmarked, ...basesBy(inflections, core)])]
}

/** What to put in a list for a word on a page: `Zorvel` for `Zorvel’s`, since that covers both. */
export function entryFor(word: string, tag: string): string {
  const {core} = splitClitics(asSpelled(word), primaryLanguage(tag))
  return /\p{L}/u.test(core) ? core : word
}
