import {groupBy} from '../../support/collections.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import type {Memo} from '../../support/memo.ts'
import type {Observed, Problem} from '../../types/problem.ts'
import {agreementWith, type Occurrence} from './agreement.ts'
import {ownSource} from './own-source.ts'
import {createPassageFinder} from './passage-files.ts'
import {createFileFinder, type SourceFile, SourceFiles} from './source-files.ts'
import {installedThemes} from './themes.ts'
import {type SourceMatch, WordSearch} from './word-search.ts'

/** Where a problem comes from: a place in the project, one of its files, or an installed package. */
export type FoundSource = SourceMatch | {sourceFile: string} | {package: string}

type ProblemOccurrence<Each extends Observed = Problem> = Occurrence & {problem: Each}

function isPassage({problem}: ProblemOccurrence<Observed>): boolean {
  return problem.observation.type === 'passage'
}

function fileFinderFor(
  sources: readonly SourceFile[],
  occurrences: ProblemOccurrence<Observed>[]
): (word: string) => SourceFile[] {
  const words = new Set(occurrences.flatMap((occurrence) => (isPassage(occurrence) ? [] : occurrence.word)))
  const ofWord = createFileFinder(sources, [...words])
  const ofPassage = lazy(() => createPassageFinder(sources, occurrences.filter(isPassage)))
  return (word) => (words.has(word) ? ofWord(word) : ofPassage()(word))
}

function searchesIn(filesWith: (word: string) => SourceFile[], memo: Memo): (word: string) => WordSearch {
  return lazyByKey((word) => new WordSearch(word, filesWith(word), memo))
}

/** A passage is named by its first words, which may hold code or a variable. Its first word alone cannot. */
function byFirstWord({word, before, after, problem}: ProblemOccurrence): ProblemOccurrence {
  const [first = word] = /^[\p{L}\p{M}\d]+/u.exec(word) ?? []
  return {word: first, before, after: word.slice(first.length) + after, problem}
}

/** Text in the sources of other pages may well share a passage's first word and a few more. */
function isPlaceOfPassage(use: ProblemOccurrence, {source, sides}: SourceMatch): boolean {
  const isOwn = ownSource(use.problem.document, [source]) !== undefined
  return isOwn || agreementWith(use)(sides) >= use.after.trim().split(' ').length / 2
}

function packagesOf(occurrences: ProblemOccurrence[], home: string, memo: Memo): [Problem, FoundSource][] {
  const themes = (occurrences.length > 0 ? installedThemes(home) : []).map(({name, files}) => ({
    name,
    searchFor: searchesIn(fileFinderFor(new SourceFiles().read(files), occurrences), memo)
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
  return new Map(settle(occurrences, searchesIn(fileFinderFor(sources, occurrences), memo)))
}

/** Finds the source of each problem for which there is no doubt. */
export function findSources(
  problems: Problem[],
  sources: SourceFile[],
  home: string,
  memo: Memo
): Map<Problem, FoundSource> {
  const occurrences = occurrencesOf(problems)
  const filesWith = fileFinderFor(sources, occurrences)
  const searchFor = searchesIn(filesWith, memo)
  const places = new Map<Problem, FoundSource>(settle(occurrences, searchFor))

  const unmatched = occurrences.filter(
    (occurrence) =>
      occurrence.problem.rule !== 'unknown-word' &&
      !places.has(occurrence.problem) &&
      !searchFor(occurrence.word).agreesWith(occurrence)
  )
  for (const passage of unmatched.filter(isPassage)) {
    const use = byFirstWord(passage)
    for (const [problem, found] of settle([use], (word) => new WordSearch(word, filesWith(passage.word), memo)))
      if (isPlaceOfPassage(use, found)) places.set(problem, found)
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
