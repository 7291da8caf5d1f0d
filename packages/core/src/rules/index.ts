import type {RuleId} from '../types/kinds.ts'
import {forbiddenWord} from './forbidden-word.ts'
import {leftover} from './leftover.ts'
import type {Rule} from './rule.ts'
import {suspectWord} from './suspect-word.ts'
import {typo} from './typo.ts'
import {unknownWord} from './unknown-word.ts'
import {wrongLanguage} from './wrong-language.ts'

/** In the order in which reports show them. */
export const rules: Rule[] = [typo, forbiddenWord, leftover, suspectWord, wrongLanguage, unknownWord]

/** The first to take some text has its way. A forbidden phrase or a foreign passage is reported whole, typos and all. */
export const observingOrder: Rule[] = [...new Set([forbiddenWord, wrongLanguage, ...rules])]

export function ruleOf({rule}: {rule: RuleId}): Rule {
  return rules.find(({id}) => id === rule)!
}
