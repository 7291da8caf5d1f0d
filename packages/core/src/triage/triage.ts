import {withCaseOf} from '../languages/casing.ts'
import {closeGap, splitClitics} from '../languages/clitics.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import type {WordLists} from '../languages/lists/word-lists.ts'
import {suspectJudge} from '../rules/suspect-word.ts'
import {groupBy} from '../support/collections.ts'
import {ensure} from '../support/lazy.ts'
import {asSpelled, isCapitalised, isUpperCase} from '../support/letters.ts'
import type {Decision} from '../types/problem.ts'
import type {Rejection} from '../types/scan.ts'
import {decide} from './decide.ts'
import type {Memo} from './real-words.ts'
import {RealWords} from './real-words.ts'
import type {SiteVocabulary} from './site-vocabulary.ts'
import {SiteWords} from './site-words.ts'
import {capitalsJudge} from './special-cases/name-capitals.ts'
import {NameSlips} from './special-cases/names.ts'
import {fixProbability} from './weighing/score.ts'
import {isWorthSearching} from './weighing/shortcuts.ts'

export interface TriageTools {
  spellers: Spellers
  lists: WordLists
  vocabulary: SiteVocabulary
  memo: Memo
  suggestUnknown: boolean
  checksContext: boolean
  /** The filter in front of the search. @default isWorthSearching */
  isWorthIt?(wordScore: number): boolean
}

/** What triage decided for each word, by `decisionKey`. A word that got no decision is left out. */
export type WordDecisions = Map<string, Decision>

export function decisionKey({lang, word, suspicion}: Rejection): string {
  return suspicion ? `${lang} ${word} ${suspicion.odds} ${suspicion.phrases}` : `${lang} ${word}`
}

/** Gives a bare word the form of the one that it replaces: its capital, its article or ending, and its kind of apostrophe. */
export function matchForm(bare: string, written: string, language: string): string {
  const {before, core, after} = splitClitics(asSpelled(written), language)
  const keepsOwnCase = /\p{Lu}/u.test(bare) && !isUpperCase(core)
  const cased = keepsOwnCase || !isCapitalised(core) ? bare : withCaseOf(core, bare, language)
  const whole = before + closeGap(core, language).reopen(cased) + after
  return written.includes('’') ? whole.replaceAll("'", '’') : whole
}

function withMatchedForms(decision: Decision, written: string, language: string): Decision {
  if (decision.suggestions.length === 0) return decision
  const suggestions = [...new Set(decision.suggestions.map((word) => matchForm(word, written, language)))].filter(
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

function decisionOnPage({kind, suggestion, slip}: Rejection): Decision | undefined {
  const suggestions = suggestion ? [suggestion] : []
  if (kind === 'forbidden') return {rule: 'forbidden-word', suggestions, fix: suggestion || undefined}
  if (kind === 'passage') return {rule: 'wrong-language', suggestions}
  if (kind === 'key') return {rule: 'leftover', suggestions, kind, reason: "a translation's key stands in its place"}
  if (kind === 'leftover') return {rule: 'leftover', suggestions, kind: slip!.kind, reason: slip!.reason}
  return (
    slip && {
      rule: 'typo',
      suggestions,
      kind: slip.kind,
      reason: slip.reason,
      fix: slip.isSure ? suggestion : undefined,
      confidence: slip.isSure ? fixProbability : 0.9
    }
  )
}

/** Decides on each word that a dictionary rejected or that may be a slip in a name. A name that is no slip is left out. */
export function triage(rejections: readonly Rejection[], tools: TriageTools): WordDecisions {
  const decisions: WordDecisions = new Map()
  const sites = wordsByLanguage(rejections, tools)
  const names = tools.checksContext ? new NameSlips(tools.vocabulary, sites, tools.memo) : undefined
  const capitals = tools.checksContext ? capitalsJudge(tools) : undefined
  for (const [word, uses] of groupBy(
    rejections.filter(({kind}) => kind === 'name'),
    ({word}) => word
  )) {
    const decision = names?.decide(word, uses)
    for (const use of decision ? uses : []) decisions.set(decisionKey(use), decision!)
  }
  const suspects = rejections.filter(({suspicion}) => suspicion)
  const judgeSuspect = suspectJudge(suspects, tools.vocabulary)
  for (const suspect of suspects) {
    const decision = judgeSuspect(suspect)
    if (decision) decisions.set(decisionKey(suspect), decision)
  }
  for (const site of sites) {
    for (const rejected of site.rejected) {
      const weighed = decide(rejected, site, tools.suggestUnknown, tools.isWorthIt ?? isWorthSearching)
      const decision =
        capitals?.(rejected.word, rejected.rejections) ||
        (weighed.rule !== 'typo' && names?.decide(rejected.word, rejected.rejections)) ||
        weighed
      for (const rejection of rejected.rejections)
        ensure(decisions, decisionKey(rejection), () => withMatchedForms(decision, rejection.word, site.real.language))
    }
  }
  return decisions
}

export function decisionOn(rejection: Rejection, decisions: WordDecisions): Decision | undefined {
  return rejection.kind === 'spelling' || rejection.kind === 'name' || rejection.suspicion
    ? decisions.get(decisionKey(rejection))
    : decisionOnPage(rejection)
}
