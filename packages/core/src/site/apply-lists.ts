import type {WordLists} from '../languages/lists/word-lists.ts'
import {asRead} from '../support/letters.ts'
import {minFailures} from '../text/foreign-spans.ts'
import type {SiteVocabulary} from '../triage/site-vocabulary.ts'
import type {Rejection} from '../types/scan.ts'
import {contextLength} from '../types/scan.ts'

function isListedThroughout(
  {text, edges}: NonNullable<Rejection['failures']>,
  lang: string,
  lists: WordLists
): boolean {
  if (lists.forTag(lang).length === 0) return false
  let isListed = true
  // Each word is tried, so that every entry that is needed counts as used.
  for (let at = 0; at < edges.length; at += 2) {
    const [start, end] = [edges[at]!, edges[at + 1]!]
    const [before, after] = [
      text.slice(Math.max(0, start - contextLength), start),
      text.slice(end, end + contextLength)
    ].map((side) => side.replace(/\s+/g, ' ')) as [string, string]
    if (!lists.accept({word: asRead(text.slice(start, end)), before, after}, lang)) isListed = false
  }
  return isListed
}

/** The rejections that no word list clears. Lists come in after the per-page stages, so that adding a word parses nothing. */
export function applyLists(
  rejections: readonly Rejection[],
  lists: WordLists,
  vocabulary: SiteVocabulary
): Rejection[] {
  return rejections.flatMap((rejection) => {
    if (rejection.kind === 'forbidden') return rejection
    if (rejection.failures)
      return isListedThroughout(rejection.failures, rejection.lang, lists) ? [] : {...rejection, failures: undefined}
    if (rejection.kind === 'passage') {
      const left = applyLists(rejection.rejections ?? [], lists, vocabulary)
      return left.length >= Math.min(minFailures, rejection.rejections?.length || minFailures)
        ? {...rejection, rejections: undefined}
        : left
    }
    if (rejection.kind === 'context' || rejection.kind === 'leftover' || rejection.kind === 'key')
      return lists.acceptPhrase(rejection, rejection.lang) ? [] : rejection
    if (lists.accept(rejection, rejection.lang)) {
      vocabulary.addListed(rejection.word, rejection.lang)
      return []
    }
    return rejection.reading?.length &&
      rejection.reading.every((word) => lists.accept({word, before: '', after: ''}, rejection.lang))
      ? []
      : rejection
  })
}
