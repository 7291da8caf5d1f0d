import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {groupBy} from '../../support/collections.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import type {LineColumn} from '../../support/line-index.ts'
import {primaryLanguage} from '../../tags/match.ts'
import type {Memo} from '../../triage/real-words.ts'
import type {Ruling} from '../../types/problem.ts'
import type {Sides} from './agreement.ts'
import {createHolderFinder, letterRun, type SourceFile, SourceFiles} from './source-files.ts'
import {installedThemes} from './themes.ts'
import {type Found, type Use, WordSearch} from './word-search.ts'

export interface SourcePlace extends LineColumn {
  /** An absolute path. */
  file: string
  start: number
  end: number
  endsAt: LineColumn
  /** The words around it, when it was found by them. */
  sides?: Sides
  /** The file is mostly in the language that a passage passes in. */
  isUntranslated?: boolean
}

/** Where findings come from: a place in the project, or an installed package. */
export interface Origins {
  places: Map<Ruling, SourcePlace>
  packages: Map<Ruling, string>
}

function placeOf(
  {source, start, end, line, column, endsAt, sides}: Found,
  {rejection}: Ruling,
  memo: Memo
): SourcePlace {
  const functionWordsIn = (tag: string): number =>
    memo('function words')(`${source.hash()} ${tag}`, () => {
      const known = functionWordsOf(primaryLanguage(tag))
      const words = source.texts().flatMap(({text}) => text.toLowerCase().match(letterRun) ?? [])
      return words.filter((word) => known.has(word)).length
    })
  const {kind, lang, suggestion} = rejection
  const isUntranslated = kind === 'passage' && functionWordsIn(suggestion!) > 2 * functionWordsIn(lang)
  return {file: source.file, line, column, start, end, endsAt, sides, isUntranslated}
}

function searchesIn(sources: readonly SourceFile[], uses: Use[], memo: Memo): (word: string) => WordSearch {
  const holdersOf = createHolderFinder(sources, [...new Set(uses.map(({word}) => word))])
  return lazyByKey((word) => new WordSearch(word, holdersOf(word), memo))
}

/** A passage is named by its first words, which may hold code or a variable. Its first word alone cannot. */
function byFirstWord({word, before, after}: Use): Use {
  const [first = word] = /^[\p{L}\p{M}\d]+/u.exec(word) ?? []
  return {word: first, before, after: word.slice(first.length) + after}
}

function packagesOf(rulings: Ruling[], home: string, memo: Memo): Origins['packages'] {
  const uses = rulings.map(({rejection}) => rejection)
  const themes = (rulings.length > 0 ? installedThemes(home) : []).map(({name, files}) => ({
    name,
    searchFor: searchesIn(new SourceFiles().read(files), uses, memo)
  }))
  return new Map(
    rulings.flatMap((ruling) => {
      const [theme, other] = themes.filter(({searchFor}) =>
        searchFor(ruling.rejection.word).agreesWith(ruling.rejection)
      )
      return theme && !other ? [[ruling, theme.name]] : []
    })
  )
}

/** Finds the source line of each finding for which there is no doubt. */
export function locateSources(
  rulings: readonly Ruling[],
  sources: readonly SourceFile[],
  home: string,
  memo: Memo
): Origins {
  const places = new Map<Ruling, SourcePlace>()
  // A word with a tag in it is in pieces in its source too, so wherever it stands whole is another place.
  const whole = rulings.filter(({rejection}) => !rejection.isSplit)
  function settle(uses: (Use & {ruling: Ruling})[], searchFor: (word: string) => WordSearch): void {
    for (const alike of groupBy(uses, ({word, ruling}) => `${ruling.page.file} ${word}`).values()) {
      for (const [{ruling}, found] of searchFor(alike[0].word).settle(alike[0].ruling.page, alike))
        places.set(ruling, placeOf(found, ruling, memo))
    }
  }
  const uses = whole.map((ruling) => {
    const {word, before, after, isAlone, kind} = ruling.rejection
    return {word, before, after, isAlone, kind, ruling}
  })
  const searchFor = searchesIn(sources, uses, memo)
  settle(uses, searchFor)

  const unmatched = uses.filter(
    (use) => use.ruling.rule !== 'unknown-word' && !places.has(use.ruling) && !searchFor(use.word).agreesWith(use)
  )
  const passages = unmatched.filter(({kind}) => kind === 'passage')
  const following = (use: Use): string =>
    `${use.word} ${use.after}`
      .match(letterRun)!
      .slice(0, 12)
      .sort((a, b) => b.length - a.length)[0]!
  const holdersOf = lazy(() => createHolderFinder(sources, passages.map(following)))
  for (const use of passages)
    settle(
      [{...byFirstWord(use), ruling: use.ruling}],
      (word) => new WordSearch(word, holdersOf()(following(use)), memo)
    )

  const foreign = unmatched.map(({ruling}) => ruling).filter((ruling) => !places.has(ruling))
  return {places, packages: packagesOf(foreign, home, memo)}
}
