import path from 'node:path'
import {functionWordsOf} from '../../languages/dictionaries/common-words.ts'
import {primaryLanguage} from '../../languages/tags/match.ts'
import {groupBy} from '../../support/collections.ts'
import {ensure, lazy, lazyByKey} from '../../support/lazy.ts'
import type {LineColumn} from '../../support/line-index.ts'
import type {PageRef, Ruling} from '../triage/ruling.ts'
import {agreementWith, endInSource, type Sides, shelfOf, shelvesFor, sidesInSource} from './agreement.ts'
import {
  indexFiles,
  letterRun,
  listSources,
  type SourceCache,
  type SourceFile,
  type SourceScope
} from './source-index.ts'

export interface SourcePlace extends LineColumn {
  /** An absolute path. */
  file: string
  start: number
  end: number
  endsAt: LineColumn
  /** The file is mostly in the language that a passage passes in. */
  isUntranslated?: boolean
}

interface Spot {
  source: SourceFile
  /** An offset in the source's prose. */
  at: number
  sides: Sides
}

/** A finding that could be at more places than this is left unplaced, which keeps the time linear. */
const maxSpots = 2000

export function firstRun(word: string): string {
  return word.match(letterRun)?.[0] ?? ''
}

function segmentsOf(file: string): string[] {
  return file
    .replace(/(?:\.11ty)?\.[^./\\]+$/, '')
    .split(/[/\\]/)
    .filter((segment, index, all) => index < all.length - 1 || !/^_?index$/.test(segment))
}

/** Of some sources, the page's own: the one that the host named, or else the one whose path ends in the page's route. */
function ownSource(page: PageRef, sources: SourceFile[]): SourceFile | undefined {
  const named = sources.find(({file}) => file === page.source)
  // A template that makes many pages, such as [slug].astro, says nothing of where their text is.
  if (named || (page.source && !path.basename(page.source).includes('['))) return named
  const route = segmentsOf(page.path).join('/')
  const endsInRoute = ({file}: SourceFile): boolean =>
    route ? segmentsOf(file).join('/').endsWith(`/${route}`) : /^_?index\./.test(path.basename(file))
  const depthOf = ({file}: SourceFile): number => segmentsOf(file).length
  const [first, second] = sources.filter(endsInRoute).sort((a, b) => depthOf(a) - depthOf(b))
  return first && second && depthOf(first) === depthOf(second) ? undefined : first
}

function spotsOf(word: string, sources: SourceFile[]): Spot[] {
  return sources.flatMap((source) =>
    source.words.get(firstRun(word))!.flatMap((first) => {
      const at = first - word.indexOf(firstRun(word))
      const sides = sidesInSource(source.prose.text, at, word)
      return sides ? {source, at, sides} : []
    })
  )
}

/** The places that agree with a finding, and those that do so best. */
interface Match {
  agreeing: Spot[]
  best: Spot[]
}

function match({rejection}: Ruling, spots: Spot[]): Match {
  const agreement = agreementWith(rejection)
  const scored = spots.map((spot) => ({spot, score: agreement(spot.sides)})).filter(({score}) => score >= 0)
  const bestScore = Math.max(...scored.map(({score}) => score))
  return {
    agreeing: scored.map(({spot}) => spot),
    best: scored.filter(({score}) => score === bestScore).map(({spot}) => spot)
  }
}

/** Narrows the places of a much used word to those that could agree with a finding, by the word on each side. */
function narrowerFor(spots: Spot[]): (ruling: Ruling) => Spot[] {
  if (spots.length <= 20) return () => spots
  const shelves = groupBy(spots, ({sides}) => shelfOf(sides))
  return ({rejection}) => shelvesFor(rejection).flatMap((shelf) => shelves.get(shelf) ?? [])
}

/** Pairs a page's findings of one wording with equally good places. Gives none unless there is just one way to do it. */
function assign(rulings: Ruling[], spots: Spot[], own: SourceFile | undefined): Spot[] {
  const inOwn = spots.filter(({source}) => source === own).sort((a, b) => a.at - b.at)
  const inFront = inOwn.filter(({source, at}) => source.prose.starts[at]! < source.bodyStart).length
  if (spots.length === 1) return rulings.map(() => spots[0]!)
  if (inOwn.length === 1 && inFront === 1 && spots.every(({source, at}) => source.prose.starts[at]! < source.bodyStart))
    return rulings.map(() => inOwn[0]!)
  return inOwn.length === rulings.length && (inFront === 0 || rulings.length === 1) ? inOwn : []
}

/** Places one word's findings on one page. */
function settlePage(rulings: Ruling[], matchOf: (ruling: Ruling) => Match): [Ruling, Spot][] {
  const groups = groupBy(rulings, (ruling) => matchOf(ruling).best)
  const claimed = new Set([...groups.keys()].flat())
  return [...groups].flatMap(([best, alike]) => {
    const {agreeing} = matchOf(alike[0])
    const own = ownSource(alike[0].page, [...new Set(agreeing.map(({source}) => source))])
    // All of a page's own text is on it, so a place there that fits, and that no finding claims, is a rival.
    if (agreeing.some((spot) => spot.source === own && !claimed.has(spot))) return []
    return assign(alike, best, own).map((spot, index): [Ruling, Spot] => [alike[index]!, spot])
  })
}

const functionWordCounts = new WeakMap<SourceFile, (language: string) => number>()

function functionWordsIn(source: SourceFile, language: string): number {
  if (!functionWordCounts.has(source)) {
    const words = lazy(() => source.prose.text.toLowerCase().match(letterRun) ?? [])
    functionWordCounts.set(
      source,
      lazyByKey((each: string) => words().filter((word) => functionWordsOf(each).has(word)).length)
    )
  }
  return functionWordCounts.get(source)!(primaryLanguage(language))
}

function placeOf({source, at}: Spot, {rejection: {word, kind, lang, suggestion}}: Ruling): SourcePlace {
  const [start, end] = [source.prose.starts[at]!, source.prose.ends[endInSource(source.prose.text, at, word)! - 1]!]
  const isUntranslated = kind === 'passage' && functionWordsIn(source, suggestion!) > 2 * functionWordsIn(source, lang)
  return {file: source.file, ...source.lineAt(start), start, end, endsAt: source.lineAt(end), isUntranslated}
}

/** Finds the source line of each finding for which there is no doubt. */
export function locateSources(
  rulings: readonly Ruling[],
  scope: SourceScope,
  cache?: SourceCache
): Map<Ruling, SourcePlace> {
  const places = new Map<Ruling, SourcePlace>()
  if (rulings.length === 0 || scope.folders.length === 0) return places
  // A word with a tag in it is in pieces in its source too, so wherever it stands whole is another place.
  const byWord = groupBy(
    rulings.filter(({rejection}) => !rejection.isSplit),
    ({rejection}) => rejection.word
  )
  const index = indexFiles(listSources(scope), new Set([...byWord.keys()].map(firstRun)), cache)

  for (const [word, ofWord] of byWord) {
    const narrow = narrowerFor(spotsOf(word, index.get(firstRun(word)) ?? []))
    const ties = new Map<string, Spot[]>()
    const byWording = new Map<string, Match>()
    // Equal lists of places become one list, so that findings which lead to the same places can be settled together.
    const matchOf = (ruling: Ruling): Match =>
      ensure(byWording, `${ruling.rejection.before}\0${ruling.rejection.after}`, () => {
        const possible = narrow(ruling)
        const {agreeing, best} = match(ruling, possible.length > maxSpots ? [] : possible)
        return {agreeing, best: ensure(ties, best.map(({source, at}) => `${source.file}:${at}`).join(), () => best)}
      })
    for (const onPage of groupBy(ofWord, ({page}) => page).values()) {
      for (const [ruling, spot] of settlePage(onPage, matchOf)) places.set(ruling, placeOf(spot, ruling))
    }
  }
  return places
}
