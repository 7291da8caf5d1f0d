import {isLoanWord} from '../languages/vocabularies/common-words.ts'
import {groupBy} from '../support/collections.ts'
import {decisionKey, minFamiliarUses} from '../triage/triage.ts'
import type {Problem} from '../types/problem.ts'

/** Tells the unknown words that are not worth an underline, by the last build and by the pages seen since the server started. */
export class FamiliarWords {
  readonly #usesByPage = new Map<string, Map<string, number>>()

  /** Those among a page's problems. A near miss, such as `thng`, is never one. */
  among(page: string, problems: Problem[], inLastBuild: ReadonlySet<string> = new Set()): Set<Problem> {
    const byWord = groupBy(
      problems.filter(({rule, confidence}) => rule === 'unknown-word' && confidence === undefined),
      ({observation}) => decisionKey(observation)
    )
    this.#usesByPage.set(page, new Map([...byWord].map(([key, own]) => [key, own.length])))
    const usesOf = (key: string): number =>
      [...this.#usesByPage.values()].reduce((sum, uses) => sum + (uses.get(key) ?? 0), 0)
    const isFamiliar = (key: string, {observation}: Problem): boolean =>
      inLastBuild.has(key) || usesOf(key) >= minFamiliarUses || isLoanWord(observation.word.toLowerCase())
    return new Set([...byWord].flatMap(([key, own]) => (isFamiliar(key, own[0]) ? own : [])))
  }
}
