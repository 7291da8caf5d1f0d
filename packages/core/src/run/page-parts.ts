// Scans a page part by part, and takes only those parts through the pipeline that it has not seen before.
import {type Document, withText} from '../documents/document.ts'
import {isShell, maxShellWords} from '../html/shell.ts'
import {type PagePart, trimPage} from '../html/trim/trim-page.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {asHtml, isXhtml} from '../rehype/xhtml.ts'
import type {Observer} from '../rules/observe.ts'
import {digest} from '../support/digest.ts'
import {lazyByObject} from '../support/lazy.ts'
import {lineIndex} from '../support/line-index.ts'
import type {Observation} from '../types/observation.ts'
import {movePoints, type PartScan, partsIn} from './cache/packed-scan.ts'

/** Most landmarks that are not shared are tables of contents, of which a site has one a page. */
const maxLandmarks = 200

/** The landmarks that this thread has scanned, with the last used first. */
const landmarksOf = lazyByObject((_: ScanTools): PartScan[] => [])

/** The user's plugins, functions and selectors may ask for any tag, and so does `langspell why`. */
function needsWholeTree({settings: {page}, onObserved}: ScanTools & Observer): boolean {
  const {shouldCheck, rehypePlugins, checkSelectors, ignoreSelectors} = page
  return Boolean(onObserved ?? shouldCheck) || rehypePlugins.length + checkSelectors.length + ignoreSelectors.length > 0
}

/** The rest of the page can excuse it: a code sample with the same syntax, or a script that renders templates. */
function dependsOnPage(observation: Observation): boolean {
  if (observation.type === 'leftover') return observation.kind !== 'key'
  return observation.type === 'slip' && observation.kind === 'escaped-entity'
}

interface KeyedPart {
  part: PagePart
  key: string
}

function listed(languages: Iterable<string>): string {
  return [...new Set(languages)].sort().join()
}

async function scanPart(
  {part, key}: KeyedPart,
  page: Document,
  passageLanguages: string[],
  tools: ScanTools
): Promise<PartScan | undefined> {
  // A run that finds every part in the cache loads no parser.
  const {scanPage} = await import('../rehype/scan-page.ts')
  const file = withText(page, part.html)
  file.data.passageLanguages = passageLanguages
  const {passageLanguages: own = [], ...scan} = await scanPage(file, tools)
  if (scan.unread || scan.observations.some(dependsOnPage)) return undefined
  const offsets: number[] = []
  movePoints(scan, (point, isEnd) => {
    offsets.push(isEnd ? -point.offset : point.offset)
    return point
  })
  const words = [...scan.checked, ...scan.unchecked].reduce((sum, each) => sum + each.words, 0)
  const languages = {own, ofPage: listed([...own, ...passageLanguages])}
  const {hasOwnLanguage} = scan
  const pageLanguage = file.data.pageLanguage?.tag || undefined
  return {key, json: JSON.stringify(scan), words, offsets, hasOwnLanguage, pageLanguage, passageLanguages: languages}
}

/** The scan of each part, from those that are `known` or else anew. */
async function scansOf(
  parts: KeyedPart[],
  known: PartScan[],
  page: Document,
  tools: ScanTools
): Promise<PartScan[] | undefined> {
  const landmarks = landmarksOf(tools)
  const languages: string[] = []
  const scans: PartScan[] = []
  async function scanOf(keyed: KeyedPart, fits: (scan: PartScan) => boolean): Promise<PartScan | undefined> {
    const isIt = (scan: PartScan): boolean => scan.key === keyed.key && fits(scan)
    const scan =
      scans.find(isIt) ?? known.find(isIt) ?? landmarks.find(isIt) ?? (await scanPart(keyed, page, languages, tools))
    if (scan && keyed !== parts[0]) {
      if (landmarks.includes(scan)) landmarks.splice(landmarks.indexOf(scan), 1)
      if (landmarks.unshift(scan) > maxLandmarks) landmarks.pop()
    }
    return scan
  }

  // A passage in one part excuses words in all. The main part comes last, so that it is never scanned twice.
  for (const keyed of parts.toReversed()) {
    const scan = await scanOf(keyed, () => true)
    if (!scan) return undefined
    languages.push(...scan.passageLanguages!.own)
    scans.unshift(scan)
  }
  for (const [index, keyed] of parts.entries()) {
    const scan = await scanOf(keyed, ({passageLanguages}) => passageLanguages!.ofPage === listed(languages))
    if (!scan) return undefined
    scans[index] = scan
  }
  return scans
}

/** The scans of a page's parts, or `undefined` if only the whole page gives the right one. `earlier` is its last scan. */
export async function scanInParts(page: Document, tools: ScanTools, earlier?: string): Promise<PartScan[] | undefined> {
  const text = String(page)
  const xhtml = isXhtml(text, page.path) ? asHtml(text) : undefined
  const parts =
    needsWholeTree(tools) || (xhtml && text.includes('<![CDATA[')) ? undefined : trimPage(xhtml?.text ?? text)
  if (!parts) return undefined
  const language = JSON.stringify(tools.resolver.ofDocument(undefined, page))
  const keyed = parts.map((part) => ({part, key: digest(language, part.html)}))
  const scans = await scansOf(keyed, earlier ? partsIn(earlier) : [], page, tools)
  const words = scans?.reduce((sum, scan) => sum + scan.words!, 0) ?? 0
  if (!scans) return undefined
  const isShellPage = words < maxShellWords && isShell(text)
  const pointAt = lineIndex(text)
  return scans.map((scan, index) => {
    const points = scan.offsets!.flatMap((inPart) => {
      // An end belongs to the character before it, as a cut may follow.
      const at = parts[index]!.offsetInPage(inPart < 0 ? -inPart - 1 : inPart)
      const {offset, line, column} = pointAt(inPart < 0 ? (xhtml?.endOf(at) ?? at + 1) : (xhtml?.startOf(at) ?? at))
      return [offset, line, column]
    })
    return {...scan, points, isShell: isShellPage}
  })
}
