import {isUtf8} from 'node:buffer'
import {decodePage} from '../documents/decode-page.ts'
import {type Document, withText} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import {isOwnReport, readDocument} from '../documents/read-document.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {causeOf, errorCode} from '../support/errors.ts'
import type {Observation} from '../types/observation.ts'
import type {Scan} from '../types/scan.ts'
import {type PartScan, pack, partsIn} from './cache/packed-scan.ts'
import {keyOf, type StoredScan} from './cache/stored-scans.ts'
import {scanInParts} from './page-parts.ts'

export interface ScanJob {
  document: Document
  /** The packed scan of its last content, some of whose parts it may still have. */
  earlier?: string
}

/** A scan, or why there is none. One of langspell's own reports gives nothing. */
export type ScanResult = StoredScan | {fault: string} | undefined

/** Notes where bytes could not be decoded, and drops the pieces of words that they left. */
function withGarbling(scan: Scan, text: string, bytes: Uint8Array): Scan {
  const at = text.indexOf('\ufffd')
  if (at === -1 || isUtf8(bytes)) return scan
  const isPiece = ({before, word, after}: Observation): boolean =>
    `${before.slice(-1)}${word}${after.slice(0, 1)}`.includes('\ufffd')
  const observations = scan.observations.filter((each) => each.type === 'message' || !isPiece(each))
  return {...scan, garbledLine: text.slice(0, at).split('\n').length, observations}
}

function asOnePart(scan: Scan): PartScan[] {
  return [{json: JSON.stringify(scan), hasOwnLanguage: scan.hasOwnLanguage}]
}

async function scanContent(
  document: Document,
  content: string | Uint8Array,
  tools: ScanTools,
  earlier?: string
): Promise<PartScan[]> {
  if (document.kind !== 'page') {
    // Most sites need none of the readers.
    const [{scanSource}, {decodeSource}] = [await import('./scan-source.ts'), await import('../sources/read.ts')]
    return asOnePart(
      await scanSource(withText(document, decodeSource(content as Uint8Array, document.path).text), tools)
    )
  }
  const isText = typeof content === 'string'
  const text = isText ? content : decodePage(content, document.path).text
  const page = withText(document, isText && !document.tree ? text.replace(/^\ufeff/, '') : text)
  const parts = document.tree || text.includes('\ufffd') ? undefined : await scanInParts(page, tools, earlier)
  if (parts) return parts
  const scan = await (await import('../rehype/scan-page.ts')).scanPage(page, tools)
  return asOnePart(isText ? scan : withGarbling(scan, text, content))
}

/** The way from a document's bytes to its scan, the same on every thread. */
export async function scanDocument({document, earlier}: ScanJob, tools: ScanTools): Promise<ScanResult> {
  try {
    const content = readDocument(document)
    if (isOwnReport(content)) return undefined
    const parts = await scanContent(document, content, tools, earlier)
    // The key is made of the very bytes that were checked, so a file that changes meanwhile cannot poison the cache.
    const key = tools.settings.cache ? keyOf(document, content) : ''
    const [{key: mainKey, hasOwnLanguage}] = parts as [PartScan]
    const isReused = mainKey !== undefined && earlier !== undefined && partsIn(earlier)[0]!.key === mainKey
    return {key, packed: pack(parts), hasOwnLanguage, isReused}
  } catch (error) {
    // A RangeError is the engine running out of stack or string length.
    const isOfFile =
      error instanceof UnreadableDocument || error instanceof RangeError || /^E[A-Z]+$/.test(errorCode(error) ?? '')
    if (!isOfFile) throw error
    return {fault: causeOf(error)}
  }
}
