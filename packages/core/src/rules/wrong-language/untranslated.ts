// The signs that text in another language was not translated, so that a `lang` attribute is not what it lacks.
import {frequenciesOf, functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {groupBy} from '../../support/collections.ts'
import {isCapitalised, letterRun} from '../../support/letters.ts'
import {primaryLanguage} from '../../tags/match.ts'
import type {Observation, Passage} from '../../types/observation.ts'
import type {Observed} from '../../types/problem.ts'
import type {Site} from '../rule.ts'

/** A page's headings and labels are too short to count as passages, so this share is most of it. */
const untranslatedShare = 0.4

/** The passages that are in a translation's message, or that with others of their language are much of their document. */
export function untranslatedAmong(passages: Observed<Passage>[], {wordsIn}: Site): Set<Observed<Passage>> {
  const groups = groupBy(
    passages,
    ({document, observation}) => `${observation.lang} ${observation.passesIn} ${document.path}`
  )
  return new Set(
    [...groups.values()].flatMap((group) => {
      const [{document, observation}] = group
      const words = group.reduce((sum, each) => sum + each.observation.words, 0)
      const isMuch = group.length > 2 && words >= untranslatedShare * wordsIn(document, observation.lang)
      return group.filter((each) => isMuch || each.observation.key !== undefined)
    })
  )
}

/** Whether the prose of the file that a passage comes from is mostly in the passage's language. */
export function isSourceUntranslated(texts: {text: string}[], {lang, passesIn}: Passage): boolean {
  const words = texts.flatMap(({text}) => text.toLowerCase().match(letterRun) ?? [])
  const functionWordsIn = (tag: string): number =>
    words.filter((word) => functionWordsOf(primaryLanguage(tag)).has(word)).length
  return functionWordsIn(passesIn) > 2 * functionWordsIn(lang)
}

/**
 * What remains of the observations on a message that is its original's word for word: one passage, if words fail that
 * are ordinary ones of the original's language, and the forbidden words.
 */
export function asUntranslatedMessage(observations: Observation[], language: string): Observation[] {
  const isOrdinary = ({type, word}: Observation): boolean =>
    type !== 'forbidden' &&
    frequenciesOf(language).has(word.toLowerCase()) &&
    !(isCapitalised(word) && properNames().has(word.toLowerCase()))
  const first = observations.find(({type}) => type === 'passage') ?? observations.find(isOrdinary)
  const forbidden = observations.filter(({type}) => type === 'forbidden')
  return first ? [...forbidden, {...first, type: 'passage', passesIn: language, words: 1, failures: []}] : forbidden
}
