import {WordSet} from '../languages/lists/word-set.ts'
import type {Tally} from '../text/verdicts/tally.ts'
import type {Observation} from '../types/observation.ts'

/** The observations that a document's own comments do not ask to ignore. The others are counted as turned off. */
export function withoutIgnored(observations: Observation[], words: string[], tally: Tally): Observation[] {
  if (words.length === 0) return observations
  const ignored = new WordSet(words.map((word) => word.toLowerCase()))

  function isKept(observation: Observation): boolean {
    const {type, word, lang} = observation
    const [before, after] = [observation.before.toLowerCase(), observation.after.toLowerCase()]
    const isIgnored = (each: string): boolean => ignored.matches({word: each, before, after}, lang).length > 0
    if (type === 'message' || !word.toLowerCase().split(' ').some(isIgnored)) return true
    if (type === 'rejection') tally.of(lang).words--
    const wasNoWord = type === 'name' || (type === 'leftover' && observation.kind === 'key')
    if (!wasNoWord) tally.addUnchecked({reason: 'turned-off'}, 1)
    return false
  }

  return observations.flatMap((each) =>
    each.type === 'passage' && Array.isArray(each.failures)
      ? {...each, failures: each.failures.filter(isKept)}
      : [each].filter(isKept)
  )
}
