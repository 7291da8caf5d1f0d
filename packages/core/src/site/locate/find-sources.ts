import {groupBy} from '../../support/collections.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {letterRun} from '../../support/letters.ts'
import type {Memo} from '../../support/memo.ts'
import type {Observed, Problem} from '../../types/problem.ts'
import type {Occurrence} from './agreement.ts'
import {createFileFinder, type SourceFile, SourceFiles} from './source-files.ts'
import {installedThemes} from './themes.ts'
import {type SourceMatch, WordSearch} from './word-search.ts'

/** Where a problem comes from: a place in the project, one of its files, or an installed package. */
export type FoundSource = SourceMatch | {sourceFile: string} | {package: string}

type ProblemOccurrence<Each extends Observed = Problem> = Occurrence & {problem: Each}

function searchesIn(
  sources: readonly SourceFile[],
  occurrences: Occurrence[],
  memo: Memo
): (word: string) => WordSearch {
  const filesWith = createFileFinder(sources, [...new Set(occurrences.map(({word}) => word))])
  return lazyByKey((word) => new WordSearch(word, filesWith(word), memo))
}

/** A passage is named by its first words, which may hold code or a variable. Its first word alone cannot. */
function byFirstWord({word, before, after, problem}: ProblemOccurrence): ProblemOccurrence {
  const [first = word] = /^[\p{L}\p{M}\d]+/u.exec(word) ?? []
  return {word: first, before, after: word.slice(first.length) + after, problem}
}

/** A long word is in few files. */
function longWordOf({word, after}: Occurrence): string {
  const words = `${word} ${after}`.match(letterRun)!.slice(0, 12)
  return words.sort((a, b) => b.length - a.length)[0]!
}

function packagesOf(occurrences: ProblemOccurrence[], home: string, memo: Memo): [Problem, FoundSource][] {
  const themes = (occurrences.length > 0 ? installedThemes(home) : []).map(({name, files}) => ({
    name,
    searchFor: searchesIn(new SourceFiles().read(files), occurrences, memo)
  }))
  return occurrences.flatMap((occurrence) => {
    const [theme, other] = themes.filter(({searchFor}) => searchFor(occurrence.word).agreesWith(occurrence))
    return theme && !other ? [[occurrence.problem, {package: theme.name}]] : []
  })
}

function occurrencesOf<Each extends Observed>(problems: Each[]): ProblemOccurrence<Each>[] {
  return problems.flatMap((problem) => {
    const {observation} = problem
    const {word, before, after, isAlone} = observation
    // A word with a tag in it is in pieces in its source too, so wherever it stands whole is another place.
    return observation.type === 'rejection' && observation.isSplit ? [] : [{word, before, after, isAlone, problem}]
  })
}

function settle<Each extends Observed>(
  occurrences: ProblemOccurrence<Each>[],
  searchFor: (word: string) => WordSearch
): [Each, SourceMatch][] {
  return [...groupBy(occurrences, ({word, problem}) => `${problem.document.path} ${word}`).values()].flatMap((alike) =>
    [...searchFor(alike[0].word).settle(alike[0].problem.document, alike)].map(
      ([{problem}, found]): [Each, SourceMatch] => [problem, found]
    )
  )
}

/** The place in the sources of each observation for which there is no doubt. */
export function findPlaces(observed: Observed[], sources: SourceFile[], memo: Memo): Map<Observed, SourceMatch> {
  const occurrences = occurrencesOf(observed)
  return new Map(settle(occurrences, searchesIn(sources, occurrences, memo)))
}

/** Finds the source of each problem for which there is no doubt. */
export function findSources(
  problems: Problem[],
  sources: SourceFile[],
  home: string,
  memo: Memo
): Map<Problem, FoundSource> {
  const occurrences = occurrencesOf(problems)
  const searchFor = searchesIn(sources, occurrences, memo)
  const places = new Map<Problem, FoundSource>(settle(occurrences, searchFor))

  const unmatched = occurrences.filter(
    (occurrence) =>
      occurrence.problem.rule !== 'unknown-word' &&
      !places.has(occurrence.problem) &&
      !searchFor(occurrence.word).agreesWith(occurrence)
  )
  const passages = unmatched.filter(({problem}) => problem.observation.type === 'passage')
  const filesWith = lazy(() => createFileFinder(sources, passages.map(longWordOf)))
  for (const passage of passages) {
    const search = (word: string): WordSearch => new WordSearch(word, filesWith()(longWordOf(passage)), memo)
    for (const [problem, found] of settle([byFirstWord(passage)], search)) places.set(problem, found)
  }

  const unplaced = unmatched.filter(({problem}) => !places.has(problem))
  for (const {problem, word} of occurrences.filter(
    ({problem}) => problem.rule !== 'unknown-word' && !places.has(problem)
  )) {
    const source = searchFor(word).fileFor(problem.document)
    if (source) places.set(problem, {sourceFile: source.file})
  }
  return new Map([...places, ...packagesOf(unplaced, home, memo)])
}
