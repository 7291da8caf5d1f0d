import {withCaseOf} from '../../languages/casing.ts'
import {closeGap, splitClitics} from '../../languages/clitics.ts'
import type {Spellers} from '../../languages/dictionaries/speller.ts'
import type {Rejection} from '../../page/verdicts/page-scan.ts'
import {groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised, isUpperCase} from '../../support/letters.ts'
import type {Decision} from './decide.ts'
import {decide} from './decide.ts'
import type {Memo} from './real-words.ts'
import {RealWords} from './real-words.ts'
import {isWorthSearching} from './shortcuts.ts'
import type {SiteVocabulary} from './site-vocabulary.ts'
import {SiteWords} from './site-words.ts'

export interface TriageTools {
  spellers: Spellers
  vocabulary: SiteVocabulary
  memo: Memo
  suggestUnknown: boolean
  /** The filter in front of the search. @default isWorthSearching */
  isWorthIt?(wordScore: number): boolean
}

/** Dresses a bare word as the one that it replaces: with its capital, its article or ending, and its kind of apostrophe. */
export function dress(bare: string, written: string, language: string): string {
  const {before, core, after} = splitClitics(asSpelled(written), language)
  const keepsOwnCase = /\p{Lu}/u.test(bare) && !isUpperCase(core)
  const cased = keepsOwnCase || !isCapitalised(core) ? bare : withCaseOf(core, bare, language)
  const whole = before + closeGap(core, language).reopen(cased) + after
  return written.includes('’') ? whole.replaceAll("'", '’') : whole
}

function dressed(decision: Decision, written: string, language: string): Decision {
  if (decision.suggestions.length === 0) return decision
  const suggestions = [...new Set(decision.suggestions.map((word) => dress(word, written, language)))].filter(
    (word) => word !== written
  )
  if (suggestions.length === 0) return {rule: 'unknown-word', suggestions}
  return {...decision, suggestions, fix: decision.fix && suggestions[0]}
}

/** A site's rejected words, for each set of dictionaries. The rejections must come in a fixed order. */
export function wordsByLanguage(
  rejections: readonly Rejection[],
  {spellers, vocabulary, memo}: TriageTools
): SiteWords[] {
  const spelling = rejections.filter(({kind}) => kind === 'spelling')
  return [...groupBy(spelling, ({lang}) => spellers.forTag(lang)!)].map(
    ([speller, group]) => new SiteWords(new RealWords(speller, memo), vocabulary, group)
  )
}

/** Decides on each rejection of a site. */
export function triage(rejections: readonly Rejection[], tools: TriageTools): Map<Rejection, Decision> {
  const decisions = new Map<Rejection, Decision>()
  for (const rejection of rejections) {
    const {kind, suggestion} = rejection
    const suggestions = suggestion ? [suggestion] : []
    if (kind === 'forbidden')
      decisions.set(rejection, {rule: 'forbidden-word', suggestions, fix: suggestion || undefined})
    if (kind === 'passage') decisions.set(rejection, {rule: 'wrong-language', suggestions})
  }
  for (const site of wordsByLanguage(rejections, tools)) {
    for (const rejected of site.rejected) {
      const decision = decide(rejected, site, tools.suggestUnknown, tools.isWorthIt ?? isWorthSearching)
      const asWritten = lazyByKey((written: string) => dressed(decision, written, site.real.language))
      for (const rejection of rejected.rejections) decisions.set(rejection, asWritten(rejection.word))
    }
  }
  return decisions
}
