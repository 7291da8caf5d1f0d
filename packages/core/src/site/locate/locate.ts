import path from 'node:path'
import {isSourceUntranslated} from '../../rules/wrong-language/untranslated.ts'
import {lazy} from '../../support/lazy.ts'
import type {Memo} from '../../support/memo.ts'
import {endOf} from '../../types/observation.ts'
import type {Problem, SourcePlace} from '../../types/problem.ts'
import type {Finding} from '../../types/report.ts'
import {toFinding} from '../to-finding.ts'
import {type FoundSource, findSources} from './find-sources.ts'
import {listSources} from './list-sources.ts'
import type {SourceScope} from './scope.ts'
import {type SourceFile, SourceFiles} from './source-files.ts'
import type {SourceMatch} from './word-search.ts'

export interface SourceSearch {
  scope: SourceScope
  /** The project's folder, whose installed themes are searched too. */
  home: string
  /** Reads the files in the scope when it is first called. */
  sources(): SourceFile[]
}

export function searchIn(scope: SourceScope, home: string, files = new SourceFiles()): SourceSearch {
  return {scope, home, sources: lazy(() => files.read(listSources(scope)))}
}

/** A problem in a source file is at its place already. */
function ownPlaceOf({document, observation: {place, word}}: Problem): SourcePlace {
  const [{line, column, offset}, end] = [place!.start, endOf(place!, word)]
  return {file: path.resolve(document.path), line, column, start: offset, end: end.offset, endsAt: end}
}

function placeOf({source, line, column, start, end, endsAt, sides}: SourceMatch): SourcePlace {
  return {file: source.file, line, column, start, end, endsAt, sides}
}

function withSource(problem: Problem, found: FoundSource | undefined, memo: Memo): Problem {
  if (problem.document.kind !== 'page') return {...problem, source: ownPlaceOf(problem)}
  if (!found || !('source' in found)) return found ? {...problem, ...found} : problem
  const {observation} = problem
  const {source, others} = found
  const isUntranslated =
    problem.isUntranslated ||
    (observation.type === 'passage' &&
      memo('untranslated')(`${source.hash()} ${observation.lang} ${observation.passesIn}`, () =>
        isSourceUntranslated(source.texts(), observation)
      ))
  return {...problem, isUntranslated, source: placeOf(found), otherSources: others?.map(placeOf)}
}

/** Gives problems their sources. `all` has them in their order among those that the report will not show. */
export function locate(problems: Problem[], all: Problem[], search: SourceSearch | undefined, memo: Memo): Problem[] {
  if (!search?.scope.folders.length) return problems.map((problem) => withSource(problem, undefined, memo))
  const wanted = new Set(problems.map(({rule, observation}) => `${rule} ${observation.word}`))
  // Search for baselined uses too: if a sentence is on two pages, they settle which file gave which.
  const sought = all.filter(
    ({document, rule, observation}) => document.kind === 'page' && wanted.has(`${rule} ${observation.word}`)
  )
  const found = sought.length > 0 ? findSources(sought, search.sources(), search.home, memo) : undefined
  return problems.map((problem) => withSource(problem, found?.get(problem), memo))
}

/** Gives a function that adds their sources to some of a report's findings, and to the problems at the same indices. */
export function locateLater(
  findings: Finding[],
  problems: Problem[],
  all: Problem[],
  search: SourceSearch | undefined,
  cache: {memo: Memo; save(): void}
): (wanted: Finding[]) => void {
  const waiting = new Map(search ? findings.map((finding, index) => [finding, index]) : [])
  return (wanted) => {
    const indices = [...new Set(wanted)].flatMap((finding) => waiting.get(finding) ?? [])
    if (indices.length === 0) return
    const placed = locate(
      indices.map((index) => problems[index]!),
      all,
      search,
      cache.memo
    )
    for (const [at, index] of indices.entries()) {
      problems[index] = placed[at]!
      waiting.delete(Object.assign(findings[index]!, toFinding(placed[at]!)))
    }
    cache.save()
  }
}
