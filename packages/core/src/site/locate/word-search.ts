import type {Document} from '../../documents/document.ts'
import {groupBy} from '../../support/collections.ts'
import {ensure, lazy, lazyByKey} from '../../support/lazy.ts'
import type {Memo} from '../../support/memo.ts'
import {agreementWith, neighbourKey, neighbourKeysFor, type Occurrence, wordingOf} from './agreement.ts'
import {likelyFiles} from './likely-files.ts'
import {isDynamicRoute, ownSource} from './own-source.ts'
import type {SourceFile} from './source-files.ts'
import {placesOfWord, type WordPlace} from './word-places.ts'

/** `others` are the places that fit as well, in the same file or in its other versions. */
export type SourceMatch = WordPlace & {source: SourceFile; others?: SourceMatch[]}

/** Spelled out, as a spread gives each object a shape of its own, which makes matching several times slower. */
function matchIn(
  source: SourceFile,
  {start, end, line, column, endsAt, sides, wording, isFront, isDoubtful, isInBody, isOff}: WordPlace
): SourceMatch {
  return {source, start, end, line, column, endsAt, sides, wording, isFront, isDoubtful, isInBody, isOff}
}

/** The places that agree with a use, and those that do so best. */
interface Ranking {
  agreeing: SourceMatch[]
  best: SourceMatch[]
  score: number
}

/** A use that could be at more places than this is left unplaced, which keeps the time linear. */
const maxPlaces = 2000
const [minScoreOfDuplicates, maxDuplicates] = [1.5, 20]
/** With this many neighbours, places in several files are copies of one sentence, as in the versions of a manual. */
const minScoreOfCopies = 4
/** A common word has right uses too, and one of them may fit by a neighbour or two. None has this many by chance. */
const minScoreBeyondDoubt = 12

function rank(use: Occurrence, candidates: SourceMatch[]): Ranking {
  const agreement = agreementWith(use)
  const wording = wordingOf(use.before + use.word + use.after)
  let scored: {place: SourceMatch; score: number}[] = []
  for (const place of candidates.length > maxPlaces ? [] : candidates) {
    const score = agreement(place.sides)
    if (score >= 0) scored.push({place, score: score + (place.wording === wording ? 0.5 : 0)})
  }
  if (scored.some(({place}) => place.isDoubtful)) {
    const firm = groupBy(
      scored.filter(({place}) => !place.isDoubtful),
      ({place}) => place.source
    )
    scored = scored.filter(
      ({place, score}) => !place.isDoubtful || !firm.get(place.source)?.some((other) => other.score + 1 > score)
    )
  }
  const score = Math.max(...scored.map((each) => each.score))
  return {
    agreeing: scored.map(({place}) => place),
    best: scored.filter((each) => each.score === score).map(({place}) => place),
    score
  }
}

/** Gives those of some places that are worth comparing with a use. */
function byNeighbours(candidates: SourceMatch[]): (use: Occurrence) => SourceMatch[] {
  if (candidates.length <= 20) return () => candidates
  const byKey = groupBy(candidates, ({sides}) => neighbourKey(sides))
  return (use) => neighbourKeysFor(use).flatMap((key) => byKey.get(key) ?? [])
}

/** Matches uses with some places. Equal lists of best places are one list, so that their uses can be settled together. */
function rankerFor(placesFor: (use: Occurrence) => SourceMatch[]): (use: Occurrence) => Ranking {
  const ties = new Map<string, SourceMatch[]>()
  const byWording = new Map<string, Ranking>()
  return (use) =>
    ensure(byWording, `${use.before}\0${use.after}`, () => {
      const found = rank(use, placesFor(use))
      const key = found.best.map(({source, start}) => `${source.file}:${start}`).join()
      return {...found, best: ensure(ties, key, () => found.best)}
    })
}

/** Pairs a page's uses of one wording with equally good places. Gives none if they may be different texts. */
function assign(uses: number, candidates: SourceMatch[], own: SourceFile | undefined, score: number): SourceMatch[] {
  const inOwn = candidates.filter(({source}) => source === own).sort((a, b) => a.start - b.start)
  const inFront = inOwn.filter(({isFront}) => isFront).length
  if (inOwn.length === uses && (inFront === 0 || uses === 1)) return inOwn
  const isOneFile = candidates.every(({source}) => source === candidates[0]!.source)
  // A layout may have given one of the page's uses, unless all the other places are the front matter of other pages.
  const isOwnEnough = inOwn.length >= uses || candidates.every(({source, isFront}) => source === own || isFront)
  // A page may show its own sentence twice, as its description too, while another version of the manual also has it.
  const mayBeCopies = (!own || (inOwn.length > 0 && !isOwnEnough)) && score >= minScoreOfCopies
  const alike = isOneFile || mayBeCopies ? candidates : isOwnEnough ? inOwn : []
  const orderOf = ({source, isFront}: SourceMatch): number => (source === own ? 0 : 2) + (isFront ? 1 : 0)
  const [first, ...others] = alike.toSorted((a, b) => orderOf(a) - orderOf(b) || a.start - b.start)
  // Places that merely have the word, with few neighbours or none, need not be the same text.
  if (!first || (others.length > 0 && (score < minScoreOfDuplicates || others.length > maxDuplicates))) return []
  return new Array(uses).fill(others.length > 0 ? {...first, others} : first)
}

/** Looks for the uses of one word in the files that hold it, and parses no more of them than it must. */
export class WordSearch {
  readonly #candidateFiles: SourceFile[]
  readonly #placesIn: (source: SourceFile, isAnywhere?: boolean) => SourceMatch[]
  readonly #nearIn = lazyByKey((source: SourceFile) => byNeighbours(this.#placesIn(source)))
  readonly #inFile = lazyByKey((source: SourceFile) => rankerFor(this.#nearIn(source)))
  readonly #inAll: () => (use: Occurrence) => Ranking

  constructor(word: string, candidateFiles: SourceFile[], memo: Memo) {
    this.#candidateFiles = candidateFiles
    this.#inAll = lazy(() => {
      const likelyFor = likelyFiles(word, candidateFiles)
      return rankerFor((use) => likelyFor(use).flatMap((source) => this.#nearIn(source)(use)))
    })
    this.#placesIn = (source, isAnywhere = false) =>
      memo('places')(`${source.hash()} ${isAnywhere} ${word}`, () => placesOfWord(source, word, isAnywhere)).map(
        (place) => matchIn(source, place)
      )
  }

  /** Whether any place could be a use's source. */
  agreesWith(use: Occurrence): boolean {
    return this.#inAll()(use).agreeing.length > 0
  }

  /** The file that a page's use must be from, though its place there is not known. */
  fileFor(page: Document): SourceFile | undefined {
    const source = this.#candidateFiles.length === 1 ? this.#candidateFiles[0] : ownSource(page, this.#candidateFiles)
    return source && this.#placesIn(source).length > 0 ? source : undefined
  }

  /** The place of each of a page's uses for which there is no doubt. */
  settle<Each extends Occurrence>(page: Document, uses: Each[]): Map<Each, SourceMatch> {
    const ownFile = ownSource(page, this.#candidateFiles)
    // If the page's own source accounts for each use, no other file need be parsed.
    if (ownFile && uses.every((use) => this.#inFile(ownFile)(use).score > 0)) {
      const places = this.#settleBy(this.#inFile(ownFile), page, uses)
      if (new Set(places.values()).size === uses.length) return places
    }
    const places = this.#settleBy(this.#inAll(), page, uses)
    const anywhereInOwn = lazy(() => rankerFor(byNeighbours(ownFile ? this.#placesIn(ownFile, true) : [])))
    for (const [use, {source, isInBody}] of places) {
      if (source === ownFile) continue
      const {score, agreeing} = this.#inAll()(use)
      // Hosts differ in what they show, so the word may be from the page's own source even where its reader sees no prose.
      const mayBeInOwnFile =
        agreeing.every((place) => place.source !== ownFile) && anywhereInOwn()(use).score + 1 > score
      const isChance = isInBody && score < 1 && page.source !== undefined && !isDynamicRoute(page)
      if (mayBeInOwnFile || isChance) places.delete(use)
    }
    return places
  }

  #settleBy<Each extends Occurrence>(
    rankingOf: (use: Occurrence) => Ranking,
    page: Document,
    uses: Each[]
  ): Map<Each, SourceMatch> {
    const groups = groupBy(uses, (use) => rankingOf(use).best)
    const claimed = new Set([...groups.keys()].flat())
    return new Map(
      [...groups].flatMap(([best, alike]) => {
        const {agreeing, score} = rankingOf(alike[0])
        const own = ownSource(page, [...new Set(agreeing.map(({source}) => source))])
        const isBeyondDoubt =
          score >= minScoreBeyondDoubt && best.length === alike.length && best.every(({source}) => source === own)
        // All of a page's own text is on it, so a place there that fits, and that no use claims, leaves a doubt.
        const isUnclaimed = (place: SourceMatch): boolean =>
          place.source === own && !place.isDoubtful && !claimed.has(place)
        if (!isBeyondDoubt && agreeing.some(isUnclaimed)) return []
        return assign(alike.length, best, own, score).map((place, index): [Each, SourceMatch] => [alike[index]!, place])
      })
    )
  }
}
