import {groupBy} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {wordsIn} from '../../triage/usage.ts'
import type {Ruling} from '../../types/problem.ts'
import type {Baseline} from './baseline-file.ts'

function keyOf({rejection}: Ruling): string {
  return `${rejection.lang}\t${rejection.word}`
}

/** Made of the neighbouring words alone, so it stays the same when text moves, or a template repeats it. */
function markOf({rejection}: Ruling): string {
  const [before, after] = [rejection.before.split(/[.!?|] /).at(-1)!, rejection.after.split(/[.!?]\s| \|/, 1)[0]!]
  const neighbours = [...wordsIn(before).slice(-2), '|', ...wordsIn(after).slice(0, 2)]
  return digest(neighbours.join(' ').toLowerCase().replace(/\d+/g, '')).slice(0, 6)
}

/** An unknown word is accepted wherever it is used. Anything else is accepted only as often as it is written today. */
export function recordBaseline(rulings: readonly Ruling[]): Baseline {
  return new Map(
    [...groupBy(rulings, keyOf)].map(([key, group]) => [
      key,
      new Set(group.filter(({rule}) => rule !== 'unknown-word').map(markOf))
    ])
  )
}

function newAmong(rulings: Ruling[], marks: Set<string> | undefined): Ruling[] {
  if (!marks) return rulings
  // A word that was merely unknown is new as a forbidden one.
  if (marks.size === 0) return rulings.filter(({rule}) => rule === 'forbidden-word')
  // The same word can start a passage in one place, and be merely unknown in others.
  const byMark = groupBy(
    rulings.filter(({rule}) => rule !== 'unknown-word'),
    markOf
  )
  // No more sentences than before means that old ones were edited.
  return byMark.size <= marks.size ? [] : [...byMark].flatMap(([mark, group]) => (marks.has(mark) ? [] : group))
}

/** A finding can take in a word that was recorded by itself, as `luke warm` does `luke`, and `Ärtz*in` does `Ärtz`. */
function keysOfParts({rejection: {lang, word, kind, covers = []}}: Ruling): string[] {
  const parts = kind === 'spelling' ? word.split(/[^\p{L}\p{M}'’]/u) : covers
  return parts.filter((part) => part !== word).map((part) => `${lang}\t${part}`)
}

export function applyBaseline(rulings: readonly Ruling[], baseline: Baseline): {rulings: Ruling[]; gone: number} {
  const groups = groupBy(rulings, keyOf)
  const needed = new Set(groups.keys())
  const fresh = new Set(
    [...groups].flatMap(([key, group]) => {
      const part = baseline.has(key) ? undefined : keysOfParts(group[0]).find((each) => baseline.has(each))
      if (part) needed.add(part)
      return part ? [] : newAmong(group, baseline.get(key))
    })
  )
  return {
    rulings: rulings.filter((ruling) => fresh.has(ruling)),
    gone: [...baseline.keys()].filter((key) => !needed.has(key)).length
  }
}

/** A new baseline with the old entries that `isKept` picks. */
export function keepEntries(baseline: Baseline, old: Baseline, isKept: (word: string) => boolean): Baseline {
  const merged = new Map(baseline)
  for (const [key, marks] of old) {
    if (!isKept(key.split('\t')[1]!)) continue
    const own = merged.get(key)
    merged.set(key, own?.size === 0 || marks.size === 0 ? new Set() : new Set([...marks, ...(own ?? [])]))
  }
  return merged
}
