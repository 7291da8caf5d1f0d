// The results of neighbouring documents share a slot of the cache, with the sum of their vocabulary. Pages mostly share
// their words, so a run then adds up a few sums in place of every page. The slot has the sum, and three lines an entry.
import type {Document} from '../../documents/document.ts'
import {readDocument} from '../../documents/read-document.ts'
import {digest} from '../../support/digest.ts'
import {hashOf} from '../../support/packed-words.ts'
import {SiteVocabulary} from '../../triage/site-vocabulary.ts'
import type {Vocabulary} from '../../types/scan.ts'
import type {Store} from './store.ts'

const usualSize = 32
const maxSize = 96

/** A scan and its vocabulary, each as JSON, which holds on to no part of the page; and the key that they were made for. */
export interface Entry {
  key: string
  scan: Buffer | string
  vocabulary: Buffer | string
}

export interface PageStore {
  store: Store
  key: string
}

/** Some documents, and what the cache has for them. */
export interface Batch {
  documents: Document[]
  slot: string
  entries: Map<string, Entry>
  sum?: Buffer
}

export function keyOf(document: Document, content: string | Uint8Array): string {
  const {path, kind, sitePath, pathLanguage, siteLanguage, data} = document
  return digest(JSON.stringify([path, kind, sitePath, pathLanguage, siteLanguage, data, typeof content]), content)
}

function readBatch(documents: Document[], cache: PageStore | undefined): Batch {
  const slot = `pages from ${documents[0]!.path}`
  const bytes = cache?.store.readBytes(slot, cache.key) ?? Buffer.alloc(0)
  const lines: Buffer[] = []
  for (let start = 0, end = bytes.indexOf(10); end !== -1; start = end + 1, end = bytes.indexOf(10, start))
    lines.push(bytes.subarray(start, end))
  const entries = new Map<string, Entry>()
  for (let at = 1; at < lines.length; at += 3)
    entries.set(String(lines[at]), {key: String(lines[at]), scan: lines[at + 1]!, vocabulary: lines[at + 2]!})
  return {documents, slot, entries, sum: lines[0]}
}

/** Cuts a list of documents where their names say, so that one that comes or goes changes only its own batch. */
export function readBatches(documents: Document[], cache: PageStore | undefined): Batch[] {
  const groups: Document[][] = []
  for (const document of documents) {
    const last = groups.at(-1)
    if (last && last.length < maxSize && (hashOf(document.sitePath) >>> 20) % usualSize !== 0) last.push(document)
    else groups.push([document])
  }
  return groups.map((group) => readBatch(group, cache))
}

export function findEntry({entries}: Batch, document: Document): Entry | undefined {
  try {
    return entries.size > 0 ? entries.get(keyOf(document, readDocument(document))) : undefined
  } catch {
    // Its scan will say why it cannot be read.
    return undefined
  }
}

/** Stores a batch's entries unless they are there already, and gives the sum of their vocabulary. */
export function saveBatch(batch: Batch, entries: Entry[], cache: PageStore | undefined): Vocabulary {
  const isSame = entries.length === batch.entries.size && entries.every(({key}) => batch.entries.has(key))
  if (isSame && batch.sum) return JSON.parse(String(batch.sum))
  const words = new SiteVocabulary()
  for (const {vocabulary} of entries) words.add(JSON.parse(String(vocabulary)))
  const sum = words.toVocabulary()
  const lines = [JSON.stringify(sum), ...entries.flatMap(({key, scan, vocabulary}) => [key, scan, vocabulary])]
  cache?.store.write(batch.slot, cache.key, ...lines.flatMap((line) => [line, '\n']))
  return sum
}
