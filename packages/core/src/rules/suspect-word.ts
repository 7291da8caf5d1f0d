import {kindsByRule, levelOf} from '../options/rule-levels.ts'
import {observationsOf} from '../types/problem.ts'
import {grammarOf, overlapTest} from './grammar/problems.ts'
import {type Rule, suggestionText} from './rule.ts'
import {suspectsIn} from './suspect-word/find-suspects.ts'
import {judgeSuspects} from './suspect-word/judge-suspects.ts'
import {lookAlikesIn} from './suspect-word/look-alike-letters.ts'

/** A right word where the language's model finds a rival far more likely. */
export const suspectWord: Rule = {
  id: 'suspect-word',
  description: 'A real word that is probably the wrong one',
  help: 'Read the sentence. If it is right, accept the phrase with `langspell add "SOME WORDS"`.',
  heading: 'Suspect words',
  noun: 'suspect word',
  cases: [
    {
      kind: 'wrong-word',
      description: 'A similar word fits the sentence far better.',
      examples: [{lang: 'de', wrong: 'Wir gehen davon aus, das die Wahl gültig ist.', word: 'das', meant: 'dass'}]
    },
    {
      kind: 'wrong-ending',
      description: 'Another ending fits the sentence far better.',
      examples: [{wrong: 'It will returns the value of the field.', word: 'returns', meant: 'return'}]
    },
    {
      kind: 'missing-word',
      description: 'A short word seems to be missing.',
      examples: [{wrong: 'You will be able see the value of the field.', word: 'able see', meant: 'able to see'}]
    },
    {
      kind: 'extra-word',
      description: 'A short word seems to be one too many.',
      examples: [{wrong: 'This is the a list of the files.', word: 'the a', meant: 'a'}]
    },
    {
      kind: 'look-alike-letters',
      description: 'A word has letters of another alphabet that look the same, so no search will find it.',
      examples: [{wrong: 'It is s\u0430fe here.', word: 's\u0430fe', meant: 'safe'}, {right: 'It takes 5 μm, or Δt.'}]
    }
  ],
  claim(prose, {tools}) {
    if (!prose.checksSentences) return []
    const needsModel = kindsByRule['suspect-word'].some(
      (kind) =>
        kind !== 'look-alike-letters' && levelOf({rule: 'suspect-word', kind}, tools.settings.page.rules) !== 'off'
    )
    return [...lookAlikesIn(prose), ...(needsModel ? suspectsIn(prose) : [])]
  },
  async decide(site) {
    const suspects = judgeSuspects(observationsOf(site.observed, 'suspect'), site.vocabulary)
    // A suspect is only a guess, so it gives way to a grammar finding, which says what is wrong.
    const isGrammar = overlapTest((await grammarOf(site)).problems)
    return {problems: suspects.filter((each) => !isGrammar(each))}
  },
  message: (finding) => `"${finding.word}" is suspect (${finding.reason})${suggestionText(finding)}`
}
