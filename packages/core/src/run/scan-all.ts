import type {Document} from '../documents/document.ts'
import type {Notice} from '../types/report.ts'
import type {Scanned, Scans} from '../types/scan.ts'
import {readScan, writeScan} from './cache/stored-scans.ts'
import type {Project} from './project.ts'
import type {ScanResult} from './scan-document.ts'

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
  const results = new Map<Document, ScanResult>(documents.map((each) => [each, scans && readScan(each, scans)]))
  const uncached = documents.filter((document) => !results.get(document))
  let done = documents.length - uncached.length
  const onResult = (document: Document, result: ScanResult): void => {
    results.set(document, result)
    if (scans && result && 'json' in result) writeScan(document, result, scans)
    onProgress?.(++done, documents.length)
  }
  // A run that is served from the cache loads no parser.
  const workers = uncached.length > 0 ? await import('./workers/scan-each.ts') : undefined
  const workerFault = await workers?.scanEach(uncached, project, onResult)

  const scanned = [...results].flatMap(([document, result]): Scanned[] =>
    result && 'json' in result ? [{document, key: result.key, scan: JSON.parse(result.json)}] : []
  )
  const faults = documents.flatMap((document) => unreadable(document, results.get(document)))
  return {scanned, notices: [...faults, ...workerNotices(workerFault)], unread: {}}
}
