import type {Profile} from '../languages/profiles/profile.ts'
import {lazyByKey} from '../support/lazy.ts'
import {suspectWord} from './suspect-word/find-suspects.ts'
import {apostropheForAccent} from './typo/apostrophe-for-accent.ts'
import {brokenWord} from './typo/broken-word.ts'
import {capitalMonth} from './typo/capital-month.ts'
import {confusedWord} from './typo/confused-word.ts'
import {doubleDecoding} from './typo/double-decoding.ts'
import {doubledWord} from './typo/doubled-word.ts'
import {escapedEntity} from './typo/escaped-entity.ts'
import {extraSpace} from './typo/extra-space.ts'
import {lookAlikeLetters} from './typo/look-alike-letters.ts'
import {lostSpace} from './typo/lost-space.ts'
import {runTogether} from './typo/run-together.ts'
import type {Check, Correction, Prose} from './typo/sentence-check.ts'
import {verbAsNoun} from './typo/verb-as-noun.ts'
import {wrongArticle} from './typo/wrong-article.ts'

/** What a run must have for a check to find anything in it. */
type Need = 'nothing' | 'rareLetter' | 'wrongWord'

/** Where two find the same text, the first has its way. */
const checks: [check: Check, needs: Need, rules?: keyof Profile][] = [
  [escapedEntity, 'nothing'],
  [doubleDecoding, 'rareLetter'],
  [lookAlikeLetters, 'rareLetter'],
  [apostropheForAccent, 'nothing', 'finalAccents'],
  [brokenWord, 'nothing'],
  [doubledWord, 'nothing', 'rightlyDoubled'],
  [confusedWord, 'nothing', 'confusions'],
  [wrongArticle, 'nothing', 'articles'],
  [verbAsNoun, 'nothing', 'verbsAsNouns'],
  [lostSpace, 'nothing'],
  [runTogether, 'wrongWord'],
  [extraSpace, 'wrongWord'],
  [capitalMonth, 'nothing', 'capitalMonths'],
  [suspectWord, 'nothing']
]

const checksFor = lazyByKey((profile: Profile) =>
  checks.filter(([, , rules]) => !rules || profile[rules]).map(([check, needs]) => ({check, needs}))
)

/** The start of a garbled character, or a Greek or Cyrillic letter. */
const rareLetter = /[Â-ÅÎ-Ñâð\u0370-\u052f]/

/** The corrections that overlap none before them. */
function withoutOverlaps(corrections: Correction[]): Correction[] {
  const taken = new Set<number>()
  return corrections.filter(({start, end}) => {
    const places = Array.from({length: end - start}, (_, step) => start + step)
    if (places.some((place) => taken.has(place))) return false
    for (const place of places) taken.add(place)
    return true
  })
}

/** Much of a page is cells and labels of one plain word, in which no check could find anything. */
export function mayHaveCorrections(text: string, tokens: Prose['tokens']): boolean {
  return tokens.length > 2 || /[^\s!-&(-+\--~\ufffc¶]|[.!?][A-Za-z]|&/.test(text)
}

/** The slips in a run that only their sentence shows, in order and with none overlapping. */
export function findCorrections(prose: Prose): Correction[] {
  const {text, wrong, profile} = prose
  let found: Correction[] = []
  const hasRareLetter = rareLetter.test(text)
  for (const {check, needs} of checksFor(profile)) {
    const isMet = needs === 'nothing' || (needs === 'rareLetter' ? hasRareLetter : wrong.length > 0)
    const corrections = isMet && check(prose)
    if (corrections && corrections.length > 0) found = found.concat(corrections)
  }
  return found.length < 2 ? found : withoutOverlaps(found).sort((a, b) => a.start - b.start)
}
