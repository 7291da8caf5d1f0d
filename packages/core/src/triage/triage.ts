import {compareText, groupBy} from '../collections.ts'
import type {Speller, Spellers} from '../dictionaries/speller.ts'
import {asSpelled, isCapitalised, isUpperCase, lowerCase, withCaseOf} from '../letters.ts'
import type {Miss} from '../verdicts/page-scan.ts'
import {splitClitics} from '../words/clitics.ts'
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

function triageLanguage(misses: Miss[], speller: Speller, tools: TriageTools, rulings: Map<Miss, Ruling>): void {
  const {language} = speller
  const suspects = [...groupBy(misses, ({word}) => splitClitics(asSpelled(word), language).core)]
    .map(([word, group]): Suspect => ({word, key: lowerCase(word, language), misses: group}))
    .sort((a, b) => compareText(a.word, b.word))
  const writings = new Map(
    [...groupBy(suspects, ({key}) => key)].map(([key, forms]) => [
      key,
      countWritings(forms.flatMap((form) => form.misses))
    ])
  )
  const siteJargon = suspects.filter(({key}) => writings.get(key)! >= (jargon().has(key) ? 1 : jargonWritings))
  const lexicon = new Lexicon(
    speller,
    tools.evidence,
    new Map(siteJargon.map(({word, misses}) => [word, {count: misses.length}])),
    tools.memo
  )
  const surroundings: Surroundings = {lexicon, code: tools.evidence.code, writings}

  for (const suspect of suspects) {
    const {reason, candidates} = weigh(suspect, surroundings, tools.suggestUnknown)
    for (const [written, group] of groupBy(suspect.misses, ({word}) => word)) {
      const suggestions = suggestionsFor(written, candidates, language)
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
