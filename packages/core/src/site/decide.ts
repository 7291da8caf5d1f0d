import {rules} from '../rules/index.ts'
import type {Site} from '../rules/rule.ts'
import type {Decided} from '../types/problem.ts'
import {byPlace} from './collect.ts'

/** Asks every rule for its problems. One that waits, as for a server, does not hold up the others. */
export async function decide(site: Site, triaged: Decided): Promise<Required<Decided>> {
  const all = await Promise.all(rules.map((rule) => rule.decide(site, triaged)))
  return {
    problems: all.flatMap(({problems}) => problems).sort(byPlace),
    notices: all.flatMap(({notices = []}) => notices)
  }
}
