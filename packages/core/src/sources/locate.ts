import path from 'node:path'
import {groupBy} from '../collections.ts'
import {ensure} from '../lazy.ts'
import type {LineColumn} from '../line-index.ts'
import type {Hit, PageRef} from '../triage/hit.ts'
import {agreementWith} from './agreement.ts'
import {indexSources, letterRun, type SourceCache, type SourceFile, type SourceScope} from './source-index.ts'

export interface SourcePlace extends LineColumn {
  /** An absolute path. */
  file: string
  start: number
  end: number
}

interface Spot {
  source: SourceFile
  /** An offset in the source's prose. */
  at: number
}

/** Beyond this many places, a word is only looked for in its page's own source, which keeps the time linear. */
const maxSpots = 300

function firstRun({miss}: Hit): string {
  return miss.word.match(letterRun)?.[0] ?? ''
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

function bestSpots(hit: Hit, sources: SourceFile[]): Spot[] {
  const agreement = agreementWith(hit.miss)
  let best: Spot[] = []
  let bestScore = 0
  for (const source of sources) {
    for (const at of source.words.get(firstRun(hit))!) {
      const score = agreement(source.prose.text, at)
      if (score === undefined || score < bestScore) continue
      if (score > bestScore) [best, bestScore] = [[], score]
      best.push({source, at})
    }
  }
  return best
}

/** Pairs a page's findings of one wording with equally good places. Gives none unless there is just one way to do it. */
function assign(hits: Hit[], spots: Spot[]): Spot[] {
  const own = spots.length > 1 ? ownSource(hits[0]!.page, [...new Set(spots.map(({source}) => source))]) : undefined
  const inOwn = spots.filter(({source}) => source === own)
  const inFront = inOwn.filter(({source, at}) => source.prose.starts[at]! < source.bodyStart).length
  if (spots.length === 1) return hits.map(() => spots[0]!)
  if (inOwn.length === 1 && inFront === 1 && spots.every(({source, at}) => source.prose.starts[at]! < source.bodyStart))
    return hits.map(() => inOwn[0]!)
  return inOwn.length === hits.length && (inFront === 0 || hits.length === 1) ? inOwn : []
}

function placeOf({source, at}: Spot, {miss}: Hit): SourcePlace {
  const start = source.prose.starts[at]!
  return {file: source.file, ...source.lineAt(start), start, end: source.prose.ends[at + miss.word.length - 1]!}
}

/** Finds the source line of each finding for which there is no doubt. */
export function locateSources(hits: readonly Hit[], scope: SourceScope, cache?: SourceCache): Map<Hit, SourcePlace> {
  const places = new Map<Hit, SourcePlace>()
  if (hits.length === 0 || scope.folders.length === 0) return places
  const index = indexSources(scope, new Set(hits.map(firstRun)), cache)
  const spotCounts = new Map<string, number>()
  const countIn = (sources: SourceFile[], word: string): number =>
    sources.reduce((sum, source) => sum + source.words.get(word)!.length, 0)
  const wordingOf = ({miss}: Hit): string => `${miss.before}\0${miss.word}\0${miss.after}`
  const spotsByWording = new Map<string, Spot[]>()

  function spotsFor(hit: Hit): Spot[] {
    const word = firstRun(hit)
    const sources = index.get(word) ?? []
    if (ensure(spotCounts, word, () => countIn(sources, word)) <= maxSpots)
      return ensure(spotsByWording, wordingOf(hit), () => bestSpots(hit, sources))
    const own = ownSource(hit.page, sources)
    // Other files go unseen, so only a sentence counts, and not a word that could stand anywhere.
    const spots = own && countIn([own], word) <= maxSpots ? bestSpots(hit, [own]) : []
    return spots.filter(({source, at}) => agreementWith(hit.miss)(source.prose.text, at)! >= 4)
  }

  for (const onPage of groupBy(hits, ({page}) => page).values()) {
    // Findings that lead to the same places are settled together, whatever else differs around them.
    const groups = groupBy(
      onPage.map((hit) => ({hit, spots: spotsFor(hit)})),
      ({spots}) => spots.map(({source, at}) => `${source.file}:${at}`).join()
    )
    for (const group of groups.values()) {
      const alike = group.map(({hit}) => hit)
      for (const [at, spot] of assign(alike, group[0].spots).entries())
        places.set(alike[at]!, placeOf(spot, alike[at]!))
    }
  }
  return places
}
