import {groupBy} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import type {Hit} from '../triage/hit.ts'
import {wordsIn} from '../triage/usage.ts'
import type {Baseline} from './baseline-file.ts'

export interface BaselineCounts {
  /** Findings that the baseline kept out of the report. */
  hidden: number
  /** Entries that no finding needs any more. */
  gone: number
}

function keyOf({miss}: Hit): string {
  return `${miss.lang}\t${miss.word}`
}

/** Made of the neighbouring words alone, so it stays the same when text moves, or a template repeats it. */
function markOf({miss}: Hit): string {
  const [before, after] = [miss.before.split(/[.!?|] /).at(-1)!, miss.after.split(/[.!?]\s| \|/, 1)[0]!]
  const neighbours = [...wordsIn(before).slice(-2), '|', ...wordsIn(after).slice(0, 2)]
  return digest(neighbours.join(' ').toLowerCase().replace(/\d+/g, '')).slice(0, 6)
}

/** An unknown word is accepted wherever it is used. Anything else is accepted only as often as it is written today. */
export function recordBaseline(hits: readonly Hit[]): Baseline {
  return new Map(
    [...groupBy(hits, keyOf)].map(([key, group]) => [
      key,
      new Set(group.filter(({rule}) => rule !== 'unknown-word').map(markOf))
    ])
  )
}

function newAmong(hits: Hit[], marks: Set<string> | undefined): Hit[] {
  if (!marks) return hits
  // A word that was merely unknown is new as a forbidden one.
  if (marks.size === 0) return hits.filter(({rule}) => rule === 'forbidden-word')
  const byMark = groupBy(hits, markOf)
  // No more sentences than before means that old ones were edited.
  return byMark.size <= marks.size ? [] : [...byMark].flatMap(([mark, group]) => (marks.has(mark) ? [] : group))
}

export function applyBaseline(hits: readonly Hit[], baseline: Baseline): {hits: Hit[]; counts: BaselineCounts} {
  const groups = groupBy(hits, keyOf)
  const fresh = new Set([...groups].flatMap(([key, group]) => newAmong(group, baseline.get(key))))
  return {
    hits: hits.filter((hit) => fresh.has(hit)),
    counts: {hidden: hits.length - fresh.size, gone: [...baseline.keys()].filter((key) => !groups.has(key)).length}
  }
}
