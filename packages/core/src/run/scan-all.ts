import type {Document} from '../documents/document.ts'
import type {Notice} from '../types/report.ts'
import type {Scanned, Scans} from '../types/scan.ts'
import {findEntry, readBatches, saveBatch} from './cache/page-batch.ts'
import type {Project} from './project.ts'
import type {ScanResult} from './scan-document.ts'

/** What a check is to read. */
export interface DocumentList extends Partial<Pick<Scans, 'notices' | 'unread'>> {
  documents: Document[]
  /** What else to read once these are scanned. Only its pages show that a site is an app, and in which language. */
  next?(scanned: Scanned[]): DocumentList
}

export type OnProgress = (done: number, total: number) => void

/** Scans, and the keys of their content. */
export type KeyedScans = Scans & {keys: string[]}

function unreadable({path, isBackground}: Document, result: ScanResult): Notice[] {
  if (!result || !('fault' in result) || isBackground) return []
  return [{rule: 'unreadable-page', file: path, message: `Cannot check ${path}: ${result.fault}`}]
}

function workerNotices(fault: string | undefined): Notice[] {
  if (!fault) return []
  return [
    {rule: 'worker-failed', message: `A worker thread failed (${fault}), so the main thread took over its pages.`}
  ]
}

async function scanList(
  documents: Document[],
  project: Project,
  onProgress?: OnProgress
): Promise<Omit<KeyedScans, 'unread'>> {
  const batches = readBatches(documents, project.cache.pages)
  const results = new Map<Document, ScanResult>(
    batches.flatMap((batch) => batch.documents.map((document) => [document, findEntry(batch, document)] as const))
  )
  const uncached = documents.filter((document) => !results.get(document))
  let done = documents.length - uncached.length
  const onResult = (document: Document, result: ScanResult): void => {
    results.set(document, result)
    onProgress?.(++done, documents.length)
  }
  // A run that is served from the cache loads no parser.
  const workerFault =
    uncached.length > 0
      ? await (await import('./workers/scan-each.ts')).scanEach(uncached, project, onResult)
      : undefined

  const entriesOf = (some: Document[]) =>
    some.flatMap((document) => {
      const result = results.get(document)
      return result && 'scan' in result ? {document, ...result} : []
    })
  const entries = entriesOf(documents)
  return {
    scanned: entries.map(({document, scan}) => ({document, scan: JSON.parse(String(scan))})),
    vocabularies: batches.map((batch) => saveBatch(batch, entriesOf(batch.documents), project.cache.pages)),
    notices: [
      ...documents.flatMap((document) => unreadable(document, results.get(document))),
      ...workerNotices(workerFault)
    ],
    keys: entries.map(({key}) => key)
  }
}

/** The scan of every document, from the cache where it has not changed. */
export async function scanAll(list: DocumentList, project: Project, onProgress?: OnProgress): Promise<KeyedScans> {
  const own = await scanList(list.documents, project, onProgress)
  const more = list.next && (await scanAll(list.next(own.scanned), project, onProgress))
  return {
    scanned: own.scanned.concat(more?.scanned ?? []),
    vocabularies: own.vocabularies.concat(more?.vocabularies ?? []),
    notices: own.notices.concat(list.notices ?? [], more?.notices ?? []),
    keys: own.keys.concat(more?.keys ?? []),
    unread: {...list.unread, ...more?.unread}
  }
}
