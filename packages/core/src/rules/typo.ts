import type {Prose} from '../text/prose.ts'
import {byRule} from '../triage/by-rule.ts'
import type {NameUse, SentenceSlip} from '../types/observation.ts'
import {observationsOf, type Problem} from '../types/problem.ts'
import {takeCorrection} from './corrections.ts'
import {type Rule, type RuleCase, suggestionText} from './rule.ts'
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

/** What triage finds among the words that the dictionaries rejected. */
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

/** Much of a page is cells and labels of one plain word, in which no check could find anything. */
function mayHaveSlips({text, tokens}: Prose): boolean {
  return tokens.length > 2 || /[^\s!-&(-+\--~\ufffc¶]|[.!?][A-Za-z]|&/.test(text)
}

function slipsIn(prose: Prose): SentenceSlip[] {
  const slips: SentenceSlip[] = []
  for (const check of mayHaveSlips(prose) ? sentenceChecks : []) {
    for (const {kind = check.kind, isSure, unjudged, ...correction} of check.find(prose)) {
      if (prose.isTaken(correction)) continue
      if (unjudged) prose.judgeToo(unjudged)
      const replaced = takeCorrection({...correction, kind}, prose)
      if (replaced) slips.push({type: 'slip', ...replaced, isSure})
    }
  }
  return slips
}

/** The names that could be a slip in another. */
function namesIn(prose: Prose): NameUse[] {
  const {names, judge} = prose.words
  return names.flatMap((span) => {
    const name = prose.text.slice(span.start, span.end)
    const isDoubtful = name.length > 5 && !judge.has(name) && !judge.isCamelCaseOfRightWords(name)
    return isDoubtful ? {type: 'name', ...prose.wordUseAt(span)} : []
  })
}

export const typo: Rule = {
  id: 'typo',
  description: 'A word that is very likely misspelled',
  help: 'Correct it, by hand or with `langspell fix`. If it is right, accept it with `langspell add WORD`.',
  heading: 'Typos',
  noun: 'typo',
  cases: [...triagedCases, ...sentenceChecks],

  observe({prose, code}) {
    const slips = prose.filter(({checksSentences}) => checksSentences).flatMap(slipsIn)
    const names = prose.filter(({checksContext}) => checksContext).flatMap(namesIn)
    const isAboutEntities = slips.some(({kind}) => kind === 'escaped-entity') && /&#?\w+;/.test(code)
    return [...names, ...slips.filter(({kind}) => !isAboutEntities || kind !== 'escaped-entity')]
  },

  decide(site, triaged) {
    const slips = observationsOf(site.observed, 'slip').map((each): Problem => {
      const {kind, reason, replacement, isSure} = each.observation
      return {...each, rule: 'typo', suggestions: [replacement], kind, reason, ...byRule(kind, replacement, isSure)}
    })
    return {problems: [...triaged.problems.filter(({rule}) => rule === 'typo'), ...slips]}
  },

  message: (finding) => `"${finding.word}" is a typo (${finding.reason})${suggestionText(finding)}`,
  failsAsTypo: () => true
}
