import type {Document} from '../../documents/document.ts'
import {groupBy} from '../../support/collections.ts'
import {ensure, lazy, lazyByKey} from '../../support/lazy.ts'
import type {Memo} from '../../triage/real-words.ts'
import {agreementWith, neighbourKey, neighbourKeysFor, type Quote, wordingOf} from './agreement.ts'
import {likelyHolders} from './likely-holders.ts'
import {isDynamicRoute, ownSource} from './own-source.ts'
import type {SourceFile} from './source-files.ts'
import {type Spot, spotsIn} from './spots.ts'

/** `others` are the places that fit as well, in the same file or in its other versions. */
export type Found = Spot & {source: SourceFile; others?: Found[]}

/** Spelled out, as a spread gives each object a shape of its own, which makes matching several times slower. */
function foundIn(
  source: SourceFile,
  {start, end, line, column, endsAt, sides, wording, isFront, isDoubtful, isInBody, isOff}: Spot
): Found {
  return {source, start, end, line, column, endsAt, sides, wording, isFront, isDoubtful, isInBody, isOff}
}

/** The places that agree with a use, and those that do so best. */
interface Match {
  agreeing: Found[]
  best: Found[]
  score: number
}

/** A use that could be at more places than this is left unplaced, which keeps the time linear. */
const maxSpots = 2000
const [minScoreOfTwins, maxTwins] = [1.5, 20]
/** With this many neighbours, places in several files are copies of one sentence, as in the versions of a manual. */
const minScoreOfCopies = 4
/** A common word has right uses too, and one of them may fit by a neighbour or two. None has this many by chance. */
const minScoreBeyondDoubt = 12

function match(use: Quote, spots: Found[]): Match {
  const agreement = agreementWith(use)
  const wording = wordingOf(use.before + use.word + use.after)
  let scored: {spot: Found; score: number}[] = []
  for (const spot of spots.length > maxSpots ? [] : spots) {
    const score = agreement(spot.sides)
    if (score >= 0) scored.push({spot, score: score + (spot.wording === wording ? 0.5 : 0)})
  }
  if (scored.some(({spot}) => spot.isDoubtful)) {
    const firm = groupBy(
      scored.filter(({spot}) => !spot.isDoubtful),
      ({spot}) => spot.source
    )
    scored = scored.filter(
      ({spot, score}) => !spot.isDoubtful || !firm.get(spot.source)?.some((other) => other.score + 1 > score)
    )
  }
  const score = Math.max(...scored.map((each) => each.score))
  return {
    agreeing: scored.map(({spot}) => spot),
    best: scored.filter((each) => each.score === score).map(({spot}) => spot),
    score
  }
}

/** Gives those of some places that are worth comparing with a use. */
function byNeighbours(spots: Found[]): (use: Quote) => Found[] {
  if (spots.length <= 20) return () => spots
  const byKey = groupBy(spots, ({sides}) => neighbourKey(sides))
  return (use) => neighbourKeysFor(use).flatMap((key) => byKey.get(key) ?? [])
}

/** Matches uses with some places. Equal lists of best places are one list, so that their uses can be settled together. */
function matcherFor(spotsFor: (use: Quote) => Found[]): (use: Quote) => Match {
  const ties = new Map<string, Found[]>()
  const byWording = new Map<string, Match>()
  return (use) =>
    ensure(byWording, `${use.before}\0${use.after}`, () => {
      const found = match(use, spotsFor(use))
      const key = found.best.map(({source, start}) => `${source.file}:${start}`).join()
      return {...found, best: ensure(ties, key, () => found.best)}
    })
}

/** Pairs a page's uses of one wording with equally good places. Gives none if they may be different texts. */
function assign(uses: number, spots: Found[], own: SourceFile | undefined, score: number): Found[] {
  const inOwn = spots.filter(({source}) => source === own).sort((a, b) => a.start - b.start)
  const inFront = inOwn.filter(({isFront}) => isFront).length
  if (inOwn.length === uses && (inFront === 0 || uses === 1)) return inOwn
  const isOneFile = spots.every(({source}) => source === spots[0]!.source)
  // A layout may have given one of the page's uses, unless all the rivals are the front matter of other pages.
  const isOwnEnough = inOwn.length >= uses || spots.every(({source, isFront}) => source === own || isFront)
  const alike = isOneFile
    ? spots
    : isOwnEnough && inOwn.length > 0
      ? inOwn
      : !own && score >= minScoreOfCopies
        ? spots
        : []
  const [first, ...others] = alike.toSorted(
    (a, b) => Number(a.isFront ?? false) - Number(b.isFront ?? false) || a.start - b.start
  )
  // Places that merely have the word, with few neighbours or none, need not be the same text.
  if (!first || (others.length > 0 && (score < minScoreOfTwins || others.length > maxTwins))) return []
  return new Array(uses).fill(others.length > 0 ? {...first, others} : first)
}

/** Looks for the uses of one word in the files that hold it, and parses no more of them than it must. */
export class WordSearch {
  readonly #holders: SourceFile[]
  readonly #spotsOf: (source: SourceFile, isAnywhere?: boolean) => Found[]
  readonly #nearIn = lazyByKey((source: SourceFile) => byNeighbours(this.#spotsOf(source)))
  readonly #inFile = lazyByKey((source: SourceFile) => matcherFor(this.#nearIn(source)))
  readonly #inAll: () => (use: Quote) => Match

  constructor(word: string, holders: SourceFile[], memo: Memo) {
    this.#holders = holders
    this.#inAll = lazy(() => {
      const likelyFor = likelyHolders(word, holders)
      return matcherFor((use) => likelyFor(use).flatMap((source) => this.#nearIn(source)(use)))
    })
    this.#spotsOf = (source, isAnywhere = false) =>
      memo('places')(`${source.hash()} ${isAnywhere} ${word}`, () => spotsIn(source, word, isAnywhere)).map((spot) =>
        foundIn(source, spot)
      )
  }

  /** Whether any place could be a use's source. */
  agreesWith(use: Quote): boolean {
    return this.#inAll()(use).agreeing.length > 0
  }

  /** The file that a page's use must be from, though its place there is not known. */
  fileFor(page: Document): SourceFile | undefined {
    const source = this.#holders.length === 1 ? this.#holders[0] : ownSource(page, this.#holders)
    return source && this.#spotsOf(source).length > 0 ? source : undefined
  }

  /** The place of each of a page's uses for which there is no doubt. */
  settle<Each extends Quote>(page: Document, uses: Each[]): Map<Each, Found> {
    const holder = ownSource(page, this.#holders)
    // If the page's own source accounts for each use, no other file need be parsed.
    if (holder && uses.every((use) => this.#inFile(holder)(use).score > 0)) {
      const places = this.#settleBy(this.#inFile(holder), page, uses)
      if (new Set(places.values()).size === uses.length) return places
    }
    const places = this.#settleBy(this.#inAll(), page, uses)
    const anywhereInOwn = lazy(() => matcherFor(byNeighbours(holder ? this.#spotsOf(holder, true) : [])))
    for (const [use, {source, isInBody}] of places) {
      if (source === holder) continue
      const {score, agreeing} = this.#inAll()(use)
      // Hosts differ in what they show, so the page's own source is a rival even where its reader sees no prose.
      const hasRival = agreeing.every((spot) => spot.source !== holder) && anywhereInOwn()(use).score + 1 > score
      const isChance = isInBody && score < 1 && page.source !== undefined && !isDynamicRoute(page)
      if (hasRival || isChance) places.delete(use)
    }
    return places
  }

  #settleBy<Each extends Quote>(matchOf: (use: Quote) => Match, page: Document, uses: Each[]): Map<Each, Found> {
    const groups = groupBy(uses, (use) => matchOf(use).best)
    const claimed = new Set([...groups.keys()].flat())
    return new Map(
      [...groups].flatMap(([best, alike]) => {
        const {agreeing, score} = matchOf(alike[0])
        const own = ownSource(page, [...new Set(agreeing.map(({source}) => source))])
        const isBeyondDoubt =
          score >= minScoreBeyondDoubt && best.length === alike.length && best.every(({source}) => source === own)
        // All of a page's own text is on it, so a place there that fits, and that no use claims, is a rival.
        const isRival = (spot: Found): boolean => spot.source === own && !spot.isDoubtful && !claimed.has(spot)
        if (!isBeyondDoubt && agreeing.some(isRival)) return []
        return assign(alike.length, best, own, score).map((spot, index): [Each, Found] => [alike[index]!, spot])
      })
    )
  }
}
