// A document's scan as text, which is what crosses threads and goes into the cache.
import {groupBy} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import type {Place, Point} from '../../support/line-index.ts'
import type {Scan} from '../../types/scan.ts'

/** The scan of one part of a page. It can serve again wherever a page has the same part. */
export interface PartScan {
  /** Stands for the part's HTML and its page's language. A document that was read whole has none. */
  key?: string
  json: string
  words?: number
  /** The languages of its unmarked passages, and all that its page was taken to have. Their words are no typos. */
  passageLanguages?: {own: string[]; ofPage: string}
  hasOwnLanguage?: boolean
  pageLanguage?: string
  /** Its page is the shell of an app, which only the scripts that were trimmed away can show. */
  isShell?: boolean
  /** The offset in the part of each point in its scan. That of an end is negative. */
  offsets?: number[]
  /** The offset, line and column of each of those in the page. */
  points?: number[]
}

/** Puts what `move` gives in the place of each point of a scan, always in the same order. */
export function movePoints({observations}: Scan, move: (point: Point, isEnd: boolean) => Point): void {
  const movePlace = (place?: Place): void => {
    if (place) place.start = move(place.start, false)
    if (place?.end) place.end = move(place.end, true)
  }
  for (const observation of observations) {
    movePlace(observation.place)
    if (observation.type === 'passage' && Array.isArray(observation.failures))
      for (const {place} of observation.failures) movePlace(place)
    for (const anchor of observation.type === 'paragraph' ? observation.anchors : []) {
      const {offset, line, column} = move({offset: anchor[1]!, line: anchor[2]!, column: anchor[3]!}, false)
      anchor.splice(1, 3, offset, line, column)
    }
  }
}

/** One line on all parts, and then one for each part's scan. */
export function pack(parts: PartScan[]): string {
  return [JSON.stringify(parts.map(({json, ...rest}) => rest)), ...parts.map(({json}) => json)].join('\n')
}

export function partsIn(packed: string): PartScan[] {
  const [first, ...lines] = packed.split('\n')
  return (JSON.parse(first!) as PartScan[]).map((part, index) => ({...part, json: lines[index]!}))
}

function scanInPage({json, points, isShell, pageLanguage}: PartScan): Scan {
  const scan: Scan = JSON.parse(json)
  if (isShell && !scan.isRedirect) scan.shell = {lang: pageLanguage}
  let at = 0
  if (points) movePoints(scan, () => ({offset: points[at++]!, line: points[at++]!, column: points[at++]!}))
  return scan
}

function addUp<Counted extends {words: number}>(alike: [Counted, ...Counted[]]): Counted {
  return {...alike[0], words: alike.reduce((sum, {words}) => sum + words, 0)}
}

function merged(scans: Scan[]): Scan {
  const checked = groupBy(
    scans.flatMap((scan) => scan.checked),
    ({lang}) => lang
  )
  const unchecked = groupBy(
    scans.flatMap((scan) => scan.unchecked),
    ({reason, lang}) => `${reason} ${lang}`
  )
  return {
    ...scans[0]!,
    checked: [...checked.values()].map(addUp),
    unchecked: [...unchecked.values()].map((alike) => {
      const words = alike.flatMap(({distinctWords = []}) => distinctWords)
      return {...addUp(alike), ...(words.length > 0 && {distinctWords: [...new Set(words)]})}
    }),
    observations: scans.flatMap(({observations}) => observations),
    vocabulary: {
      right: scans.flatMap(({vocabulary}) => vocabulary.right),
      names: {words: scans.map(({vocabulary}) => vocabulary.names.words).join(' ')},
      code: scans.map(({vocabulary}) => vocabulary.code).join(' ')
    }
  }
}

/** The scan of the whole document, and what stands for its text. */
export function unpack(packed: string): {scan: Scan; textKey: string} {
  const parts = partsIn(packed)
  const scans = parts.map(scanInPage)
  const textKey = digest(...parts.map(({key, json}) => key ?? json))
  return {scan: scans.length > 1 ? merged(scans) : scans[0]!, textKey}
}
