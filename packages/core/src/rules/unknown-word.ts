import {asSpelled} from '../support/letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import {wordTestOf} from '../text/passages.ts'
import type {Prose} from '../text/prose.ts'
import type {WrongSpan} from '../text/verdicts/run-words.ts'
import {spareDialects} from '../triage/special-cases/dialects.ts'
import {decisionKey} from '../triage/triage.ts'
import type {NameUse, Rejection} from '../types/observation.ts'
import type {Problem} from '../types/problem.ts'
import {isExcused} from './excuses.ts'
import {type Claim, type DocumentView, type Rule, suggestionText} from './rule.ts'

/** Headings and links on a page with unmarked passages are too short to be found as passages, and are no typos either. */
function isForeign({word, lang}: Rejection, view: DocumentView): boolean {
  return view.passageLanguages.some(
    (tag) => primaryLanguage(lang) !== tag && wordTestOf(tag, view.tools.spellers)(asSpelled(word))
  )
}

export function claimRejection(span: WrongSpan, prose: Prose, view: DocumentView): Claim {
  function observe(): Rejection | undefined {
    const rejection = prose.rejectionAt(span)
    if (isExcused(rejection, prose.has)) return undefined
    return isForeign(rejection, view) ? {...rejection, isForeign: true} : rejection
  }
  return {type: 'rejection', start: span.start, end: span.end, observe}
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

/** The rule for the words that a dictionary rejects. Triage says of each whether it is a typo or merely unknown. */
export const unknownWord: Rule = {
  id: 'unknown-word',
  alsoGives: 'typo',
  description: 'A word that no dictionary or list has',
  help: 'If it is right, accept it with `langspell add WORD`.',
  heading: 'Unknown words',
  noun: 'unknown word',
  cases: [
    {
      description: 'The word is in no dictionary or word list, and is most likely a name or jargon.',
      examples: [
        {wrong: 'We met Zorvel there.', word: 'Zorvel'},
        {right: 'We met Zorvel there.', options: {words: ['Zorvel']}}
      ]
    }
  ],

  claim: (prose, view) => prose.words.wrong.map((span) => claimRejection(span, prose, view)),
  observe: ({prose}) => prose.filter(({checksContext}) => checksContext).flatMap(namesIn),

  decide(site) {
    const decisions = site.triage()
    const problems = site.observed.flatMap(({document, observation}): Problem[] => {
      const isWord = observation.type === 'rejection' || observation.type === 'name'
      const decision = isWord && decisions.get(decisionKey(observation))
      return decision ? [{document, observation, ...decision}] : []
    })
    return spareDialects(problems, site.wordsIn)
  },

  message: (finding) => `"${finding.word}" is not a known word in ${finding.lang}${suggestionText(finding)}`
}
