// A passage is made of common words, which nearly every file holds. Few files hold them in its order.
import type {Document} from '../../documents/document.ts'
import {groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {letterRun} from '../../support/letters.ts'
import type {Observed} from '../../types/problem.ts'
import type {Occurrence} from './agreement.ts'
import {ownSource} from './own-source.ts'
import {createFileFinder, type SourceFile} from './source-files.ts'

type Passage = Occurrence & {problem: Observed}

/** Markup and variables part some of the words that are neighbours on the page. */
const minShareOfPairs = 0.4

function wordsOf(text: string): string[] {
  return text.match(letterRun) ?? []
}

function pairsOf(text: string): string[] {
  const words = wordsOf(text)
  return words.slice(1).map((word, index) => `${words[index]} ${word}`)
}

/** The longest of its first words and of those that follow, as a variable may have given either. */
function longWordsOf({word, after}: Passage): string[] {
  return [word, after].flatMap((text) =>
    wordsOf(text)
      .sort((a, b) => b.length - a.length)
      .slice(0, 1)
  )
}

/** Finds, without parsing any, the files that could hold a passage that starts with some words. */
export function createPassageFinder(
  sources: readonly SourceFile[],
  passages: Passage[]
): (firstWords: string) => SourceFile[] {
  const filesWith = createFileFinder(sources, passages.flatMap(longWordsOf))
  const wanted = new Set(passages.flatMap(({word, after}) => pairsOf(word + after)))
  const pairsIn = lazyByKey(
    ({searchText}: SourceFile) => new Set(pairsOf(searchText).filter((pair) => wanted.has(pair)))
  )
  const ownSourceOf = lazyByKey((page: Document) => ownSource(page, sources))
  const filesOf = (passage: Passage): SourceFile[] => {
    const [firstPairs, allPairs] = [pairsOf(passage.word), pairsOf(passage.word + passage.after)]
    const hasShare = (source: SourceFile, pairs: string[], share: number): boolean =>
      pairs.filter((pair) => pairsIn(source).has(pair)).length >= pairs.length * share
    return [...new Set(longWordsOf(passage).flatMap(filesWith))].filter(
      (source) =>
        source === ownSourceOf(passage.problem.document) ||
        hasShare(source, firstPairs, 1) ||
        hasShare(source, allPairs, minShareOfPairs)
    )
  }
  const byFirstWords = groupBy(passages, ({word}) => word)
  return lazyByKey((firstWords) => {
    const found = new Set(byFirstWords.get(firstWords)?.flatMap(filesOf))
    return sources.filter((source) => found.has(source))
  })
}
