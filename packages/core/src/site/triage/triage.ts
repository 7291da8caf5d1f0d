import {splitClitics} from '../../languages/clitics.ts'
import type {Speller, Spellers} from '../../languages/dictionaries/speller.ts'
import type {Miss} from '../../page/verdicts/page-scan.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised, isUpperCase, lowerCase, withCaseOf} from '../../support/letters.ts'
import type {Candidate} from './candidates.ts'
import type {Surroundings, Suspect} from './doubts.ts'
import type {SiteEvidence} from './evidence.ts'
import {Lexicon, type Memo} from './lexicon.ts'
import {countWritings} from './usage.ts'
import {jargon} from './vocabularies.ts'
import {weigh} from './weigh.ts'

export type Rule = 'typo' | 'forbidden-word' | 'wrong-language' | 'unknown-word'

export interface Ruling {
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

/** A suspect, with its occurrences by the way they are written. */
type Case = Suspect & {spellings: Miss[][]}

function casesOf(misses: Miss[], language: string): Case[] {
  const spellings = [...groupBy(misses, ({word}) => word).values()]
  return [...groupBy(spellings, ([{word}]) => splitClitics(asSpelled(word), language).core)]
    .map(([word, group]) => ({
      word,
      key: lowerCase(word, language),
      misses: group.length === 1 ? group[0] : group.flat(),
      spellings: group
    }))
    .sort((a, b) => compareText(a.word, b.word))
}

function triageLanguage(misses: Miss[], speller: Speller, tools: TriageTools, rulings: Map<Miss, Ruling>): void {
  const cases = casesOf(misses, speller.language)
  const byKey = groupBy(cases, ({key}) => key)
  const writings = lazyByKey((key: string) => countWritings(byKey.get(key)?.flatMap((each) => each.misses) ?? []))
  const siteJargon = cases.filter(({key}) => jargon().has(key) || writings(key) >= jargonWritings)
  const lexicon = new Lexicon(
    speller,
    tools.evidence,
    siteJargon.map((each) => ({word: each.word, count: each.misses.length})),
    tools.memo
  )
  const surroundings: Surroundings = {lexicon, evidence: tools.evidence, writings}

  for (const suspect of cases) {
    const {reason, candidates} = weigh(suspect, surroundings, tools.suggestUnknown)
    for (const group of suspect.spellings) {
      const suggestions = candidates.length > 0 ? suggestionsFor(group[0]!.word, candidates, speller.language) : []
      const ruling: Ruling =
        reason && suggestions.length > 0 ? {rule: 'typo', suggestions, reason} : {rule: 'unknown-word', suggestions}
      for (const miss of group) rulings.set(miss, ruling)
    }
  }
}

/** Rules on each miss of a site. The misses must come in a fixed order. */
export function triage(misses: readonly Miss[], tools: TriageTools): Map<Miss, Ruling> {
  const rulings = new Map<Miss, Ruling>()
  for (const miss of misses) {
    if (miss.kind !== 'spelling')
      rulings.set(miss, {
        rule: miss.kind === 'forbidden' ? 'forbidden-word' : 'wrong-language',
        suggestions: miss.suggestion ? [miss.suggestion] : []
      })
  }
  const spelling = misses.filter(({kind}) => kind === 'spelling')
  for (const [speller, group] of groupBy(spelling, ({lang}) => tools.spellers.forTag(lang)!))
    triageLanguage(group, speller, tools, rulings)
  return rulings
}
