import type {WordLists} from '../languages/lists/word-lists.ts'
import {asRead} from '../support/letters.ts'
import {minFailures} from '../text/passages.ts'
import type {SiteVocabulary} from '../triage/site-vocabulary.ts'
import {contextLength, type Observation, type Passage} from '../types/observation.ts'

function isListedThroughout({text, edges}: {text: string; edges: number[]}, lang: string, lists: WordLists): boolean {
  if (lists.forTag(lang).length === 0) return false
  const side = (start: number, end: number): string => text.slice(Math.max(0, start), end).replace(/\s+/g, ' ')
  let isListed = true
  // Each word is tried, so that every entry that is needed counts as used.
  for (let at = 0; at < edges.length; at += 2) {
    const [start, end] = [edges[at]!, edges[at + 1]!]
    const [before, after] = [side(start - contextLength, start), side(end, end + contextLength)]
    if (!lists.accept({word: asRead(text.slice(start, end)), before, after}, lang)) isListed = false
  }
  return isListed
}

/** A passage of which the lists leave too few failures is reported as those. */
function unlistedOf(passage: Passage, lists: WordLists, vocabulary: SiteVocabulary): Observation[] {
  const {failures, lang} = passage
  if (!Array.isArray(failures)) return isListedThroughout(failures, lang, lists) ? [] : [passage]
  const left = applyLists(failures, lists, vocabulary)
  return left.length >= Math.min(minFailures, failures.length || minFailures) ? [passage] : left
}

/** The observations that no word list clears. The words that a list clears are added to the vocabulary. */
export function applyLists(
  observations: readonly Observation[],
  lists: WordLists,
  vocabulary: SiteVocabulary
): Observation[] {
  return observations.flatMap((observation) => {
    const {type, word, lang} = observation
    if (type === 'forbidden' || type === 'message' || type === 'paragraph') return observation
    if (type === 'passage') return unlistedOf(observation, lists, vocabulary)
    if (type !== 'rejection' && type !== 'name') return lists.acceptPhrase(observation, lang) ? [] : observation
    if (lists.accept(observation, lang)) {
      vocabulary.addListed(word, lang)
      return []
    }
    const reading = (type === 'rejection' && observation.reading) || []
    return reading.length > 0 && reading.every((each) => lists.accept({word: each, before: '', after: ''}, lang))
      ? []
      : observation
  })
}
