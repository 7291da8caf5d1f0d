import {setImmediate as nextTurn} from 'node:timers/promises'
import {VFile} from 'vfile'
import type {Document} from '../../documents/document.ts'
import {openScanTools, type ScanTools} from '../../languages/scan-tools.ts'
import {type ScanJob, type ScanResult, scanDocument} from '../scan-document.ts'

/** A thread serves one run, so the settings of its first job hold for all. */
let tools: Promise<ScanTools> | undefined
let previous: Promise<unknown> = Promise.resolve()

export function scan(job: Pick<ScanTools, 'settings' | 'dictionaries'> & ScanJob): Promise<ScanResult> {
  tools ??= openScanTools(job.settings, job.dictionaries)
  // Each job waits a turn, in which the last result is sent. Otherwise all would go at once, and the thread would run dry.
  const result = previous
    .then(() => nextTurn())
    .then(async () => scanDocument({...job, document: new VFile(job.document) as Document}, await tools!))
  previous = result.catch(() => {})
  return result
}
