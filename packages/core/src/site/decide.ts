import {isWhollyOff, levelOf, type RuleLevels} from '../options/rule-levels.ts'
import {rules} from '../rules/index.ts'
import {whyNotOwnSlip} from '../rules/not-own-words.ts'
import type {Site} from '../rules/rule.ts'
import type {Decided, Problem} from '../types/problem.ts'
import {byPlace} from './collect.ts'

/** Asks every rule for its problems, and leaves out those that are off. A rule that waits, as for a server, holds up no other. */
export async function decide(site: Site, levels: RuleLevels): Promise<Required<Decided>> {
  const running = rules.filter(({id, alsoGives = id}) => !isWhollyOff(id, levels) || !isWhollyOff(alsoGives, levels))
  const all = await Promise.all(running.map((rule) => rule.decide(site)))
  const problems = all
    .flatMap((each) => each.problems)
    .flatMap((problem): Problem[] => {
      const severity = levelOf(problem, levels)
      const fix = problem.fix !== undefined && whyNotOwnSlip(problem) ? undefined : problem.fix
      return severity === 'off' ? [] : [{...problem, severity, fix}]
    })
  return {problems: problems.sort(byPlace), notices: all.flatMap(({notices = []}) => notices)}
}
