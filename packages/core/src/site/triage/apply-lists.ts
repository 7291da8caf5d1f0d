import type {WordLists} from '../../languages/lists/word-lists.ts'
import type {Rejection} from '../../page/verdicts/page-scan.ts'
import {minFailures} from '../../page/verdicts/passages.ts'
import type {SiteVocabulary} from './site-vocabulary.ts'

/** The rejections that no word list clears. Lists come in after the per-page stages, so that adding a word parses nothing. */
export function applyLists(
  rejections: readonly Rejection[],
  lists: WordLists,
  vocabulary: SiteVocabulary
): Rejection[] {
  return rejections.flatMap((rejection) => {
    if (rejection.kind === 'forbidden') return rejection
    if (rejection.kind === 'passage') {
      const left = applyLists(rejection.rejections ?? [], lists, vocabulary)
      return left.length >= minFailures ? {...rejection, rejections: undefined} : left
    }
    if (rejection.kind === 'context') return lists.acceptPhrase(rejection, rejection.lang) ? [] : rejection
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
