import {groupBy} from '../../support/collections.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {letterRun} from '../../support/letters.ts'
import type {Memo} from '../../triage/real-words.ts'
import type {Observed, Problem} from '../../types/problem.ts'
import type {Quote} from './agreement.ts'
import {createHolderFinder, type SourceFile, SourceFiles} from './source-files.ts'
import {installedThemes} from './themes.ts'
import {type Found, WordSearch} from './word-search.ts'

/** Where a problem comes from: a place in the project, one of its files, or an installed package. */
export type Origin = Found | {sourceFile: string} | {package: string}

type Sought<Each extends Observed = Problem> = Quote & {problem: Each}

function searchesIn(sources: readonly SourceFile[], quotes: Quote[], memo: Memo): (word: string) => WordSearch {
  const holdersOf = createHolderFinder(sources, [...new Set(quotes.map(({word}) => word))])
  return lazyByKey((word) => new WordSearch(word, holdersOf(word), memo))
}

/** A passage is named by its first words, which may hold code or a variable. Its first word alone cannot. */
function byFirstWord({word, before, after, problem}: Sought): Sought {
  const [first = word] = /^[\p{L}\p{M}\d]+/u.exec(word) ?? []
  return {word: first, before, after: word.slice(first.length) + after, problem}
}

/** A long word is in few files. */
function longWordOf({word, after}: Quote): string {
  const words = `${word} ${after}`.match(letterRun)!.slice(0, 12)
  return words.sort((a, b) => b.length - a.length)[0]!
}

function packagesOf(quotes: Sought[], home: string, memo: Memo): [Problem, Origin][] {
  const themes = (quotes.length > 0 ? installedThemes(home) : []).map(({name, files}) => ({
    name,
    searchFor: searchesIn(new SourceFiles().read(files), quotes, memo)
  }))
  return quotes.flatMap((quote) => {
    const [theme, other] = themes.filter(({searchFor}) => searchFor(quote.word).agreesWith(quote))
    return theme && !other ? [[quote.problem, {package: theme.name}]] : []
  })
}

function quotesOf<Each extends Observed>(problems: Each[]): Sought<Each>[] {
  return problems.flatMap((problem) => {
    const {observation} = problem
    const {word, before, after, isAlone} = observation
    // A word with a tag in it is in pieces in its source too, so wherever it stands whole is another place.
    return observation.type === 'rejection' && observation.isSplit ? [] : [{word, before, after, isAlone, problem}]
  })
}

function settle<Each extends Observed>(
  quotes: Sought<Each>[],
  searchFor: (word: string) => WordSearch
): [Each, Found][] {
  return [...groupBy(quotes, ({word, problem}) => `${problem.document.path} ${word}`).values()].flatMap((alike) =>
    [...searchFor(alike[0].word).settle(alike[0].problem.document, alike)].map(([{problem}, found]): [Each, Found] => [
      problem,
      found
    ])
  )
}

/** The place in the sources of each observation for which there is no doubt. */
export function findPlaces(observed: Observed[], sources: SourceFile[], memo: Memo): Map<Observed, Found> {
  const quotes = quotesOf(observed)
  return new Map(settle(quotes, searchesIn(sources, quotes, memo)))
}

/** Finds the origin of each problem for which there is no doubt. */
export function findOrigins(
  problems: Problem[],
  sources: SourceFile[],
  home: string,
  memo: Memo
): Map<Problem, Origin> {
  const quotes = quotesOf(problems)
  const searchFor = searchesIn(sources, quotes, memo)
  const places = new Map<Problem, Origin>(settle(quotes, searchFor))

  const unmatched = quotes.filter(
    (quote) =>
      quote.problem.rule !== 'unknown-word' && !places.has(quote.problem) && !searchFor(quote.word).agreesWith(quote)
  )
  const passages = unmatched.filter(({problem}) => problem.observation.type === 'passage')
  const holdersOf = lazy(() => createHolderFinder(sources, passages.map(longWordOf)))
  for (const passage of passages) {
    const search = (word: string): WordSearch => new WordSearch(word, holdersOf()(longWordOf(passage)), memo)
    for (const [problem, found] of settle([byFirstWord(passage)], search)) places.set(problem, found)
  }

  const unplaced = unmatched.filter(({problem}) => !places.has(problem))
  for (const {problem, word} of quotes.filter(({problem}) => problem.rule !== 'unknown-word' && !places.has(problem))) {
    const source = searchFor(word).fileFor(problem.document)
    if (source) places.set(problem, {sourceFile: source.file})
  }
  return new Map([...places, ...packagesOf(unplaced, home, memo)])
}
