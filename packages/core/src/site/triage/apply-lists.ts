import type {WordLists} from '../../languages/lists/word-lists.ts'
import type {Miss} from '../../page/verdicts/page-scan.ts'
import {minFailures} from '../../page/verdicts/passages.ts'
import type {SiteEvidence} from './evidence.ts'

/** The misses that no word list clears. Lists come in after the per-page stages, so that adding a word parses nothing. */
export function applyLists(misses: readonly Miss[], lists: WordLists, evidence: SiteEvidence): Miss[] {
  return misses.flatMap((miss) => {
    if (miss.kind === 'forbidden') return miss
    if (miss.kind === 'passage') {
      const left = applyLists(miss.misses ?? [], lists, evidence)
      return left.length >= minFailures ? {...miss, misses: undefined} : left
    }
    if (lists.accept(miss, miss.lang)) {
      evidence.addListed(miss.word, miss.lang)
      return []
    }
    return miss.reading?.length && miss.reading.every((word) => lists.accept({word, before: '', after: ''}, miss.lang))
      ? []
      : miss
  })
}
