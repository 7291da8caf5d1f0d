import type {Document} from '../documents/document.ts'
import type {Notice} from '../types/report.ts'
import type {Scanned, Scans} from '../types/scan.ts'
import {unpack} from './cache/packed-scan.ts'
import {isCurrent, readSlot, writeScan} from './cache/stored-scans.ts'
import type {Project} from './project.ts'
import type {ScanJob, ScanResult} from './scan-document.ts'

/** Counts pages, or with `step` the paragraphs that a grammar server has answered. */
export type OnProgress = (done: number, total: number, step?: 'grammar') => void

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

/** The scan of every document, from the cache where it has not changed. */
export async function scanAll(documents: Document[], project: Project, onProgress?: OnProgress): Promise<Scans> {
  const {scans} = project.cache
  const results = new Map<Document, ScanResult>()
  const uncached: ScanJob[] = []
  for (const document of documents) {
    const stored = scans && readSlot(document.path, scans)
    results.set(document, stored && isCurrent(stored, document) ? stored : undefined)
    if (!results.get(document)) uncached.push({document, earlier: stored?.packed})
  }
  let done = documents.length - uncached.length
  const onResult = (document: Document, result: ScanResult): void => {
    results.set(document, result)
    if (scans && result && 'packed' in result) writeScan(document, result, scans)
    onProgress?.(++done, documents.length)
  }
  const workers = uncached.length > 0 ? await import('./workers/scan-each.ts') : undefined
  const workerFault = await workers?.scanEach(uncached, project, onResult)

  const scanned = [...results].flatMap(([document, result]): Scanned[] =>
    result && 'packed' in result ? [{document, key: result.key, ...unpack(result.packed)}] : []
  )
  const faults = documents.flatMap((document) => unreadable(document, results.get(document)))
  return {scanned, notices: [...faults, ...workerNotices(workerFault)], unread: {}}
}
