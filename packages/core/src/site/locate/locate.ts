import path from 'node:path'
import {isSourceUntranslated} from '../../rules/wrong-language/untranslated.ts'
import {lazy} from '../../support/lazy.ts'
import type {Memo} from '../../triage/real-words.ts'
import {endOf} from '../../types/observation.ts'
import type {Problem, SourcePlace} from '../../types/problem.ts'
import type {Finding} from '../../types/report.ts'
import {toFinding} from '../to-finding.ts'
import {findOrigins, type Origin} from './find-origins.ts'
import {listSources} from './list-sources.ts'
import type {SourceScope} from './scope.ts'
import {type SourceFile, SourceFiles} from './source-files.ts'
import type {Found} from './word-search.ts'

export interface SourceSearch {
  scope: SourceScope
  /** The project's folder, whose installed themes are searched too. */
  home: string
  /** Reads the files in the scope when it is first called. */
  sources(): SourceFile[]
  /** The findings whose source line is wanted. @default all */
  pick?(findings: Finding[]): Finding[]
}

export function searchIn(scope: SourceScope, home: string, files = new SourceFiles()): SourceSearch {
  return {scope, home, sources: lazy(() => files.read(listSources(scope)))}
}

/** A problem in a source file is at its place already. */
function ownPlaceOf({document, observation: {place, word}}: Problem): SourcePlace {
  const [{line, column, offset}, end] = [place!.start, endOf(place!, word)]
  return {file: path.resolve(document.path), line, column, start: offset, end: end.offset, endsAt: end}
}

function placeOf({source, line, column, start, end, endsAt, sides}: Found): SourcePlace {
  return {file: source.file, line, column, start, end, endsAt, sides}
}

function withOrigin(problem: Problem, origin: Origin | undefined, memo: Memo): Problem {
  if (problem.document.kind !== 'page') return {...problem, source: ownPlaceOf(problem)}
  if (!origin || !('source' in origin)) return origin ? {...problem, ...origin} : problem
  const {observation} = problem
  const {source, others} = origin
  const isUntranslated =
    problem.isUntranslated ||
    (observation.type === 'passage' &&
      memo('untranslated')(`${source.hash()} ${observation.lang} ${observation.passesIn}`, () =>
        isSourceUntranslated(source.texts(), observation)
      ))
  return {...problem, isUntranslated, source: placeOf(origin), otherSources: others?.map(placeOf)}
}

/** Gives problems their sources. `all` has them in their order among those that the report will not show. */
export function locate(problems: Problem[], all: Problem[], search: SourceSearch | undefined, memo: Memo): Problem[] {
  if (!search?.scope.folders.length) return problems.map((problem) => withOrigin(problem, undefined, memo))
  const wanted = new Set(
    search.pick?.(problems.map(toFinding)).map(({rule, word}) => `${rule} ${word}`) ??
      problems.map(({rule, observation}) => `${rule} ${observation.word}`)
  )
  // Search for baselined uses too: if a sentence is on two pages, they settle which file gave which.
  const sought = all.filter(
    ({document, rule, observation}) => document.kind === 'page' && wanted.has(`${rule} ${observation.word}`)
  )
  const origins = sought.length > 0 ? findOrigins(sought, search.sources(), search.home, memo) : undefined
  return problems.map((problem) => withOrigin(problem, origins?.get(problem), memo))
}
