import {isUtf8} from 'node:buffer'
import {decodePage} from '../documents/decode-page.ts'
import {type Document, withText} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import {isOwnReport, readDocument} from '../documents/read-document.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {scanPage} from '../rehype/scan-page.ts'
import {causeOf, errorCode} from '../support/errors.ts'
import type {Observation} from '../types/observation.ts'
import type {Scan} from '../types/scan.ts'
import {keyOf, type StoredScan} from './cache/stored-scans.ts'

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

async function scanContent(document: Document, content: string | Uint8Array, tools: ScanTools): Promise<Scan> {
  if (document.kind !== 'page') {
    // Most sites need none of the readers.
    const [{scanSource}, {decodeSource}] = [await import('./scan-source.ts'), await import('../sources/read.ts')]
    return scanSource(withText(document, decodeSource(content as Uint8Array, document.path).text), tools)
  }
  if (typeof content === 'string')
    return scanPage(withText(document, document.tree ? content : content.replace(/^\ufeff/, '')), tools)
  const {text} = decodePage(content, document.path)
  return withGarbling(await scanPage(withText(document, text), tools), text, content)
}

/** The way from a document's bytes to its scan, the same on every thread. */
export async function scanDocument(document: Document, tools: ScanTools): Promise<ScanResult> {
  try {
    const content = readDocument(document)
    if (isOwnReport(content)) return undefined
    const scan = await scanContent(document, content, tools)
    // The key is made of the very bytes that were checked, so a file that changes meanwhile cannot poison the cache.
    const key = tools.settings.cache ? keyOf(document, content) : ''
    return {key, json: JSON.stringify(scan), hasOwnLanguage: scan.hasOwnLanguage}
  } catch (error) {
    // A RangeError is the engine running out of stack or string length.
    const isOfFile =
      error instanceof UnreadableDocument || error instanceof RangeError || /^E[A-Z]+$/.test(errorCode(error) ?? '')
    if (!isOfFile) throw error
    return {fault: causeOf(error)}
  }
}
