import {lowerCase, withCaseOf} from '../../languages/casing.ts'
import {splitClitics} from '../../languages/clitics.ts'
import type {Speller, Spellers} from '../../languages/dictionaries/speller.ts'
import type {Rejection} from '../../page/verdicts/page-scan.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised, isUpperCase} from '../../support/letters.ts'
import type {Candidate} from './candidates.ts'
import type {RejectedWord, Surroundings} from './doubts.ts'
import type {SiteEvidence} from './evidence.ts'
import {Lexicon, type Memo} from './lexicon.ts'
import {countWritings} from './usage.ts'
import {jargon} from './vocabularies.ts'
import {weigh} from './weigh.ts'

export type Rule = 'typo' | 'forbidden-word' | 'wrong-language' | 'unknown-word'

export interface Decision {
  rule: Rule
  suggestions: string[]
  /** Why a typo is one. */
  reason?: string
}

export interface TriageTools {
  spellers: Spellers
  evidence: SiteEvidence
  memo: Memo
  suggestUnknown: boolean
}

const maxSuggestions = 3
/** A suggestion that ranks this far below the first is noise. */
const suggestionSpread = 1
/** A rejected word written this often is one of the site's own, which others may be typos of. */
const jargonWritings = 5

/** Dresses a candidate as the word was: its capital, its article or ending, and its kind of apostrophe. */
function suggestionsFor(written: string, candidates: Candidate[], language: string): string[] {
  const {before, core, after} = splitClitics(asSpelled(written), language)
  const dress = ({word}: Candidate): string => {
    const keepsOwnCase = /\p{Lu}/u.test(word) && !isUpperCase(core)
    const whole = before + (keepsOwnCase || !isCapitalised(core) ? word : withCaseOf(core, word, language)) + after
    return written.includes('’') ? whole.replaceAll("'", '’') : whole
  }
  const likely = candidates.filter(({rank}) => rank > candidates[0]!.rank - suggestionSpread)
  return [...new Set(likely.map(dress))].filter((word) => word !== written).slice(0, maxSuggestions)
}

/** A rejected, with its occurrences by the way they are written. */
type Case = RejectedWord & {spellings: Rejection[][]}

function casesOf(rejections: Rejection[], language: string): Case[] {
  const spellings = [...groupBy(rejections, ({word}) => word).values()]
  return [...groupBy(spellings, ([{word}]) => splitClitics(asSpelled(word), language).core)]
    .map(([word, group]) => ({
      word,
      key: lowerCase(word, language),
      rejections: group.length === 1 ? group[0] : group.flat(),
      spellings: group
    }))
    .sort((a, b) => compareText(a.word, b.word))
}

function triageLanguage(
  rejections: Rejection[],
  speller: Speller,
  tools: TriageTools,
  decisions: Map<Rejection, Decision>
): void {
  const cases = casesOf(rejections, speller.language)
  const byKey = groupBy(cases, ({key}) => key)
  const writings = lazyByKey((key: string) => countWritings(byKey.get(key)?.flatMap((each) => each.rejections) ?? []))
  const siteJargon = cases.filter(({key}) => jargon().has(key) || writings(key) >= jargonWritings)
  const lexicon = new Lexicon(
    speller,
    tools.evidence,
    siteJargon.map((each) => ({word: each.word, count: each.rejections.length})),
    tools.memo
  )
  const surroundings: Surroundings = {lexicon, evidence: tools.evidence, writings}

  for (const rejected of cases) {
    const {reason, candidates} = weigh(rejected, surroundings, tools.suggestUnknown)
    for (const group of rejected.spellings) {
      const suggestions = candidates.length > 0 ? suggestionsFor(group[0]!.word, candidates, speller.language) : []
      const decision: Decision =
        reason && suggestions.length > 0 ? {rule: 'typo', suggestions, reason} : {rule: 'unknown-word', suggestions}
      for (const rejection of group) decisions.set(rejection, decision)
    }
  }
}

/** Rules on each rejection of a site. The rejections must come in a fixed order. */
export function triage(rejections: readonly Rejection[], tools: TriageTools): Map<Rejection, Decision> {
  const decisions = new Map<Rejection, Decision>()
  for (const rejection of rejections) {
    if (rejection.kind !== 'spelling')
      decisions.set(rejection, {
        rule: rejection.kind === 'forbidden' ? 'forbidden-word' : 'wrong-language',
        suggestions: rejection.suggestion ? [rejection.suggestion] : []
      })
  }
  const spelling = rejections.filter(({kind}) => kind === 'spelling')
  for (const [speller, group] of groupBy(spelling, ({lang}) => tools.spellers.forTag(lang)!))
    triageLanguage(group, speller, tools, decisions)
  return decisions
}
