import {isMarkdownName} from '../run/listing/find-source-files.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {realPath} from '../support/paths.ts'
import {primaryLanguage} from '../tags/match.ts'
import {isInLabel} from '../text/copies.ts'
import type {Problem} from '../types/problem.ts'

/** A replacement for the problems that one edit would mend. They have one word, and one source or none. */
export interface FixRequest {
  problems: [Problem, ...Problem[]]
  /** Missing for a forbidden word that has none. */
  replacement?: string
}

export function isToFix({rule, suggestions}: Pick<Problem, 'rule' | 'suggestions'>): boolean {
  return rule === 'typo' || rule === 'forbidden-word' || (rule === 'grammar' && suggestions.length > 0)
}

/** An unknown word that is close to a real one, though not close enough to be called a typo. */
export function isNearMiss({rule, suggestions}: Pick<Problem, 'rule' | 'suggestions'>): boolean {
  return rule === 'unknown-word' && suggestions.length > 0
}

export function isSure({problems}: FixRequest): boolean {
  return problems.every(({fix}) => fix !== undefined)
}

function placeKey({observation: {word, lang}, source}: Problem): string {
  return source ? `${word} ${realPath(source.file)} ${source.start}` : `${word} ${lang}`
}

/**
 * A template may serve several languages, which must agree on an edit. In a document, only one of them can be right. A
 * theme's labels have no say there, as they may quote a heading, or show it on a page of another language.
 */
function byLanguage(atPlace: FixRequest['problems']): FixRequest['problems'][] {
  if (!isMarkdownName(atPlace[0].source?.file ?? '')) return [atPlace]
  const inProse = atPlace.filter(({observation}) => !isInLabel(observation))
  return [
    ...groupBy(inProse.length > 0 ? inProse : atPlace, ({observation}) => primaryLanguage(observation.lang)).values()
  ]
}

/** One request for each place to edit, with its first suggestion, in the order of the files. */
export function requestsFor(problems: Problem[], isWanted: (problem: Problem) => boolean = isToFix): FixRequest[] {
  const byPlace = groupBy(
    problems
      .filter(isWanted)
      .flatMap((problem) => [problem, ...(problem.otherSources ?? []).map((source) => ({...problem, source}))]),
    placeKey
  )
  return [...byPlace.values()]
    .flatMap(byLanguage)
    .sort(
      ([{source: a}], [{source: b}]) => compareText(a?.file ?? '', b?.file ?? '') || (a?.start ?? 0) - (b?.start ?? 0)
    )
    .map((alike) => ({problems: alike, replacement: alike[0].suggestions[0]}))
}
