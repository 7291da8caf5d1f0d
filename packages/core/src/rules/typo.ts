import {levelOf} from '../options/rule-levels.ts'
import type {PageSettings} from '../options/settings.ts'
import {lazyByObject} from '../support/lazy.ts'
import type {Prose} from '../text/prose.ts'
import {byRule} from '../triage/by-rule.ts'
import type {SentenceSlip} from '../types/observation.ts'
import {observationsOf, type Problem} from '../types/problem.ts'
import {claimCorrection} from './corrections.ts'
import {type Claim, type DocumentView, type Rule, type RuleCase, suggestionText} from './rule.ts'
import {apostropheForAccent} from './typo/apostrophe-for-accent.ts'
import {brokenWord} from './typo/broken-word.ts'
import {capitalMonth} from './typo/capital-month.ts'
import {confusedWord} from './typo/confused-word.ts'
import {doubleDecoding} from './typo/double-decoding.ts'
import {doubledWord} from './typo/doubled-word.ts'
import {escapedEntity} from './typo/escaped-entity.ts'
import {extraSpace} from './typo/extra-space.ts'
import {lostSpace} from './typo/lost-space.ts'
import {runTogether} from './typo/run-together.ts'
import {verbAsNoun} from './typo/verb-as-noun.ts'
import {wrongArticle} from './typo/wrong-article.ts'
import {claimRejection} from './unknown-word.ts'

/** Where two find the same text, the first has its way. */
const sentenceChecks = [
  escapedEntity,
  doubleDecoding,
  apostropheForAccent,
  brokenWord,
  doubledWord,
  confusedWord,
  wrongArticle,
  verbAsNoun,
  lostSpace,
  runTogether,
  extraSpace,
  capitalMonth
]

/** What the rule for rejected words, in `unknown-word.ts`, reports as a typo. */
const triagedCases: RuleCase[] = [
  {
    kind: 'misspelling',
    description: 'The word is one easy slip from a right one, or is a known misspelling.',
    examples: [{wrong: 'We recieve letters.', word: 'recieve', meant: 'receive'}]
  },
  {
    kind: 'regional-spelling',
    description: "The word has another country's spelling.",
    examples: [{lang: 'en-GB', wrong: 'Pick a color.', word: 'color', meant: 'colour'}, {right: 'Pick a color.'}]
  },
  {
    kind: 'name',
    description: 'A well-known, listed or much used name has a slip in it, or other capitals.',
    examples: [{wrong: 'We use TypeScirpt here.', word: 'TypeScirpt', meant: 'TypeScript'}]
  },
  {
    kind: 'capital',
    description: 'The dictionary has the word only with a capital.',
    examples: [{wrong: 'We like italian bread.', word: 'italian', meant: 'Italian'}]
  }
]

/** What a check can find in one word: a letter beyond ASCII or an apostrophe (`cafÃ©`, `e'`), a comma, `a.B`, or an entity. */
const markOfSlip = /[^\s!-&(-+\--~\ufffc¶]|[.!?][A-Za-z]|&/

const checksFor = lazyByObject(({rules}: PageSettings) => {
  const isOn = (kind: string): boolean => levelOf({rule: 'typo', kind}, rules) !== 'off'
  return sentenceChecks.filter(({kind, alsoGives = kind}) => isOn(kind) || isOn(alsoGives))
})

function slipsIn(prose: Prose, view: DocumentView): Claim[] {
  // Much of a page is cells and labels of one plain word.
  const isOneWord = prose.tokens.length <= 2
  if (!prose.checksSentences || (isOneWord && !markOfSlip.test(prose.text))) return []
  return checksFor(view.tools.settings.page).flatMap((check) =>
    check.find(prose).flatMap(({kind = check.kind, isSure, rejected, ...correction}) => {
      const claim = claimCorrection<SentenceSlip>({...correction, kind}, prose, {type: 'slip', isSure})
      // A page whose code samples have entities is about them.
      if (kind === 'escaped-entity' && /&#?\w+;/.test(view.code)) return {...claim, observe: () => undefined}
      return rejected ? [claim, claimRejection(rejected, prose, view)] : claim
    })
  )
}

export const typo: Rule = {
  id: 'typo',
  description: 'A word that is very likely misspelled',
  help: 'Correct it, by hand or with `langspell fix`. If it is right, accept it with `langspell add WORD`.',
  heading: 'Typos',
  noun: 'typo',
  cases: [...triagedCases, ...sentenceChecks],

  claim: slipsIn,

  decide(site) {
    const slips = observationsOf(site.observed, 'slip').map((each): Problem => {
      const {kind, reason, replacement, isSure} = each.observation
      return {...each, rule: 'typo', suggestions: [replacement], kind, reason, ...byRule(kind, replacement, isSure)}
    })
    return {problems: slips}
  },

  message: (finding) => `"${finding.word}" is a typo (${finding.reason})${suggestionText(finding)}`
}
