// A passage is made of common words, which nearly every file holds. Few files hold them in its order.
import {groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {letterRun} from '../../support/letters.ts'
import type {Occurrence} from './agreement.ts'
import {createFileFinder, type SourceFile} from './source-files.ts'

/** Markup and variables part some of the words that are neighbours on the page. */
const minShareOfPairs = 0.4

function wordsOf({word, after}: Occurrence): string[] {
  return (word + after).match(letterRun) ?? []
}

function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, index) => `${words[index]} ${word}`)
}

/** Two, as a variable may have given one. */
function longestWordsOf(passage: Occurrence): string[] {
  return wordsOf(passage)
    .sort((a, b) => b.length - a.length)
    .slice(0, 2)
}

/** Finds, without parsing any, the files that could hold a passage that starts with some words. */
export function createPassageFinder(
  sources: readonly SourceFile[],
  passages: Occurrence[]
): (firstWords: string) => SourceFile[] {
  const filesWith = createFileFinder(sources, passages.flatMap(longestWordsOf))
  const wanted = new Set(passages.flatMap((passage) => pairsOf(wordsOf(passage))))
  const pairsIn = lazyByKey(
    ({searchText}: SourceFile) => new Set(pairsOf(searchText.match(letterRun) ?? []).filter((pair) => wanted.has(pair)))
  )
  const filesOf = (passage: Occurrence): SourceFile[] => {
    const pairs = pairsOf(wordsOf(passage))
    return longestWordsOf(passage)
      .flatMap(filesWith)
      .filter((source) => pairs.filter((pair) => pairsIn(source).has(pair)).length >= pairs.length * minShareOfPairs)
  }
  const byFirstWords = groupBy(passages, ({word}) => word)
  return lazyByKey((firstWords) => {
    const found = new Set(byFirstWords.get(firstWords)?.flatMap(filesOf))
    return sources.filter((source) => found.has(source))
  })
}
