import {withCaseOf} from '../languages/casing.ts'
import {closeGap, splitClitics} from '../languages/clitics.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import type {WordLists} from '../languages/lists/word-lists.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {groupBy} from '../support/collections.ts'
import {ensure} from '../support/lazy.ts'
import {asSpelled, isCapitalised, isUpperCase} from '../support/letters.ts'
import type {Memo} from '../support/memo.ts'
import type {NameUse, Observation, Rejection, WordUse} from '../types/observation.ts'
import {type Decision, type Observed, observationsOf} from '../types/problem.ts'
import {decideOnWord} from './decide.ts'
import {RealWords} from './real-words.ts'
import {withFirstUses} from './rejected-words.ts'
import type {SiteVocabulary} from './site-vocabulary.ts'
import {SiteWords} from './site-words.ts'
import {capitalsJudge} from './special-cases/name-capitals.ts'
import {NameSlips} from './special-cases/names.ts'
import {chooseEnglish} from './special-cases/one-english.ts'

/** What triage works on. The uses must come in a fixed order. */
export interface TriageInput {
  rejections: Rejection[]
  names: NameUse[]
  /** Those of the rejections that are only evidence. */
  elsewhere: Set<Observation>
  spellers: Spellers
  lists: WordLists
  vocabulary: SiteVocabulary
  memo: Memo
  suggestUnknown: boolean
  checksContext: boolean
}

/** What triage decided for each word, by `decisionKey`. A word that got no decision is left out. */
export type WordDecisions = Map<string, Decision>

/** From this many uses on, an unknown word is the site's own. */
export const minFamiliarUses = 3

export function decisionKey({lang, word}: Pick<WordUse, 'lang' | 'word'>): string {
  return `${lang} ${word}`
}

export function triageInput(
  site: Pick<TriageInput, 'lists' | 'vocabulary'> & {observed: Observed[]; elsewhere: Observation[]},
  {settings, spellers, dictionaries, memo}: ScanTools & {memo: Memo}
): TriageInput {
  const {observed, elsewhere, lists, vocabulary} = site
  const all = [...observed.map(({observation}) => observation), ...elsewhere].filter(
    (each) => each.type === 'rejection'
  )
  const english =
    settings.page.english === 'consistent' ? chooseEnglish(all, spellers, dictionaries, settings.page) : undefined
  return {
    rejections: english ? all.filter((rejection) => !english.isRight(rejection)) : all,
    names: observationsOf(observed, 'name').map(({observation}) => observation),
    elsewhere: new Set(elsewhere),
    spellers: english?.spellers ?? spellers,
    lists,
    vocabulary,
    memo,
    suggestUnknown: settings.suggestUnknown,
    checksContext: settings.page.check.context
  }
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

/** A site's rejected words, for each set of dictionaries. */
export function wordsByLanguage({rejections, spellers, vocabulary, memo}: TriageInput): SiteWords[] {
  return [...groupBy(rejections, ({lang}) => spellers.forTag(lang)!)].map(
    ([speller, group]) => new SiteWords(new RealWords(speller, memo), vocabulary, group)
  )
}

/** Decides on each word that a dictionary rejected or that may be a slip in a name. A name that is no slip is left out. */
export function triage(input: TriageInput): WordDecisions {
  const decisions: WordDecisions = new Map()
  const sites = wordsByLanguage(input)
  const names = input.checksContext ? new NameSlips(input.vocabulary, sites, input.memo) : undefined
  const capitals = input.checksContext ? capitalsJudge(input) : undefined
  for (const [word, uses] of groupBy(input.names, ({word}) => word)) {
    const decision = names?.decide(word, uses)
    for (const use of decision ? uses : []) decisions.set(decisionKey(use), decision!)
  }
  for (const site of sites) {
    for (const rejected of site.rejected) {
      if (rejected.rejections.every((each) => input.elsewhere.has(each))) continue
      const weighed = decideOnWord(withFirstUses(rejected), site, input.suggestUnknown)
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
