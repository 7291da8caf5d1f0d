import type {RuleId} from '../types/kinds.ts'
import type {Decision} from '../types/problem.ts'
import {forbiddenWord} from './forbidden-word.ts'
import {grammar} from './grammar.ts'
import {leftover} from './leftover.ts'
import {plugin} from './plugin.ts'
import type {Rule} from './rule.ts'
import {suspectWord} from './suspect-word.ts'
import {typo} from './typo.ts'
import {unknownWord} from './unknown-word.ts'
import {wrongLanguage} from './wrong-language.ts'

/** In the order in which reports show them. */
export const rules: Rule[] = [typo, forbiddenWord, plugin, leftover, grammar, suspectWord, wrongLanguage, unknownWord]

export function ruleOf({rule}: {rule: RuleId}): Rule {
  return rules.find(({id}) => id === rule)!
}

/** What reports count and group a finding by, and the baseline knows it by. */
export function subjectOf({rule, kind, reason}: Pick<Decision, 'rule' | 'kind' | 'reason'>, word: string): string {
  return ruleOf({rule}).subject?.({kind, reason}, word) ?? word
}
