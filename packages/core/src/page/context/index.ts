import {apostropheForAccent} from './apostrophe-for-accent.ts'
import type {Check, Correction, Prose} from './check.ts'
import {confusedWord} from './confused-word.ts'
import {doubleDecoding} from './double-decoding.ts'
import {doubledWord} from './doubled-word.ts'
import {extraSpace} from './extra-space.ts'
import {lookAlikeLetters} from './look-alike-letters.ts'
import {lostSpace} from './lost-space.ts'
import {runTogether} from './run-together.ts'
import {verbAsNoun} from './verb-as-noun.ts'
import {wrongArticle} from './wrong-article.ts'

/** Where two find the same text, the first has its way. */
const checks: Check[] = [
  doubleDecoding,
  lookAlikeLetters,
  apostropheForAccent,
  doubledWord,
  confusedWord,
  wrongArticle,
  verbAsNoun,
  lostSpace,
  runTogether,
  extraSpace
]

/** The slips in a run that only their sentence shows, in order and with none overlapping. */
export function findCorrections(prose: Prose): Correction[] {
  const found: Correction[] = []
  // Much of a page is cells and labels of one plain word, in which no check could find anything.
  if (prose.tokens.length <= 2 && !/[^\s!-&(-+\--~\ufffc¶]|[.!?][A-Za-z]/.test(prose.text)) return found
  let taken: Set<number> | undefined
  for (const check of checks) {
    for (const correction of check(prose)) {
      const places = Array.from({length: correction.end - correction.start}, (_, step) => correction.start + step)
      if (places.some((place) => taken?.has(place))) continue
      taken ??= new Set()
      for (const place of places) taken.add(place)
      found.push(correction)
    }
  }
  return found.sort((a, b) => a.start - b.start)
}
