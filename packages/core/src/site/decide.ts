import {rules} from '../rules/index.ts'
import {whyNotOwnSlip} from '../rules/not-own-words.ts'
import type {Site} from '../rules/rule.ts'
import type {Decided, Problem} from '../types/problem.ts'
import {byPlace} from './collect.ts'

function withSureFixOnlyIfOwn(problem: Problem): Problem {
  return problem.fix !== undefined && whyNotOwnSlip(problem) ? {...problem, fix: undefined} : problem
}

/** Asks every rule for its problems. One that waits, as for a server, does not hold up the others. */
export async function decide(site: Site, triaged: Decided): Promise<Required<Decided>> {
  const all = await Promise.all(rules.map((rule) => rule.decide(site, triaged)))
  return {
    problems: all
      .flatMap(({problems}) => problems)
      .map(withSureFixOnlyIfOwn)
      .sort(byPlace),
    notices: all.flatMap(({notices = []}) => notices)
  }
}
