// Which evidence weighed most, for `langspell why`.
import {withFirstUses} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {type Evidence, probabilitiesOf} from './score.ts'
import {slipNames} from './slips.ts'
import {gatherEvidence, rank} from './weighing.ts'
import {evidenceOfWord} from './word-evidence.ts'

/** The evidence by its names, in groups that a reader would take for one reason. The first group that fits has a name. */
const reasons: [names: RegExp, wording: string][] = [
  [/^(?:known|alwaysWrong|repairByRule)/, 'it is a known misspelling'],
  [/^(?:written|frequency|commonerThanWord|rarerThanWord)$/, 'how often people write it, beside its correction'],
  [/^(?:candidate|partFrequency|typedPart|unlistedCandidate)/, 'how common the correction is'],
  [/OnSite$|^siteJargon|istedName/, 'the site uses the correction or a word like it'],
  [/^repe|^rejectedRelatives|^inflectedJargon/, 'the site uses it again and again'],
  [/^in(?:Code|Call|Slug|LinkAddress)$/, 'it is in code or in an address too'],
  [/^(?:softwareTerm|properName|rareWord|listedElsewhere)$/, 'a list of terms, names or rare words has it'],
  [/LoanWord|^loanWords|Lender$|^foreign|^onForeignPage/, 'it or its neighbours are words of another language'],
  [
    /^(?:inflect|prefixed|suffixed|informal|joinedWords|loanWordWith)|[cC]ompound|Part$/,
    'how it is made of right words'
  ],
  [/^(?:capital|needed|noun|name|upperCase|mixedCase)|Name$/, 'its capitals'],
  [/^(?:italic|quoted|aloneInElement)$/, 'it stands in italics, in quotes or by itself'],
  [/^(?:length|noVowel|abbreviated)$|Letters$/, 'its length and shape'],
  [/^spaceLost/, 'it reads as two words'],
  [/^soundsTheSame/, 'it sounds like the correction'],
  [/^rivals$/, 'several words are as near'],
  [/^unknownNeighbour/, 'other unknown words stand beside it'],
  [/FunctionWords?$|^inRunningText|^(?:before|after)/, 'the words and marks around it'],
  [new RegExp(`^(?:two|accent|in[A-Z]|${Object.keys(slipNames).join('|')})`), 'the kind of slip that it would take']
]

export interface Explanation {
  probability: number
  candidates: {word: string; share: number}[]
  /** The weightiest first. A weight is how much lower the log odds of a typo would be without that reason. */
  reasons: {wording: string; weight: number}[]
}

/** Weighs a rejected word as triage does, and then again without each reason in turn. */
export function explainWord(rejected: SiteWords['rejected'][0], site: SiteWords): Explanation {
  const sample = withFirstUses(rejected)
  const weighing = gatherEvidence(sample, site, evidenceOfWord(sample, site))
  function logOddsWithout(reason?: (typeof reasons)[0]): number {
    const isKept = ([name]: [string, number]): boolean =>
      !reason || reasons.find(([names]) => names.test(name)) !== reason
    const without = (evidence: Evidence): Evidence => Object.fromEntries(Object.entries(evidence).filter(isKept))
    const {typo} = probabilitiesOf(
      without(weighing.wordEvidence),
      weighing.candidates.map(({evidence}) => without(evidence))
    )
    return Math.log(typo / (1 - typo))
  }
  const {typo, ranked} = rank(weighing)
  const weighed = reasons.map((reason) => ({wording: reason[1], weight: logOddsWithout() - logOddsWithout(reason)}))
  return {
    probability: typo,
    candidates: ranked,
    reasons: weighed.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
  }
}
