import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Document} from '../../documents/document.ts'
import type {ScanTools} from '../../languages/scan-tools.ts'
import {assetUrl} from '../../support/assets.ts'
import {causeOf, errorCode} from '../../support/errors.ts'
import {startThread, type Thread} from '../../support/thread.ts'
import {type ScanJob, type ScanResult, scanDocument} from '../scan-document.ts'
import type * as ScanWorker from './scan-worker.ts'
import {workersFor} from './workload.ts'

/** Keeps a worker busy while this thread is deep in a page of its own. */
const callsAtOnce = 16
/** After this many changed pages whose text is new as well, the others are taken to be like them. */
const maxNewPagesAlone = 3

/**
 * Scans documents on this thread, and on large sites in workers beside it. Gives why the workers were given up, if they
 * were. This thread starts at the front and the workers at the back: a language's pages lie together, so each thread
 * loads only the dictionaries of its own end.
 */
export async function scanEach(
  jobs: ScanJob[],
  tools: ScanTools,
  onResult: (document: Document, result: ScanResult) => void,
  workerFile: URL = assetUrl('bundle/scan-worker.js')
): Promise<string | undefined> {
  const {settings, dictionaries} = tools
  const waiting = [...jobs]
  let workerFault: string | undefined

  async function scanHere(maxNewPages = Number.POSITIVE_INFINITY): Promise<void> {
    for (let newPages = 0; newPages < maxNewPages && waiting.length > 0; await nextTurn()) {
      const job = waiting.shift()!
      const result = await scanDocument(job, tools)
      if (!(result && 'packed' in result && result.isReused)) newPages++
      onResult(job.document, result)
    }
  }

  /** Near the end a worker gets no more than its share, so that this thread is not left waiting for it. */
  async function scanIn(thread: Thread<typeof ScanWorker>, lane: number): Promise<void> {
    while (!workerFault && waiting.length > 2 * lane) {
      const job = waiting.pop()!
      const result = await thread
        .call('scan', {settings: {...settings, words: []}, dictionaries, ...job})
        .catch((error) => {
          workerFault ??= causeOf(error)
          // Trying again here could take the whole build down with it.
          if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
            return {fault: 'the worker that had it ran out of memory'}
          return scanDocument(job, tools)
        })
      onResult(job.document, result)
    }
  }

  // A change to the theme changes every page and leaves its text, and then a worker would not pay for its start.
  if (jobs.filter(({earlier}) => earlier).length > jobs.length / 2) await scanHere(maxNewPagesAlone)
  const documents = waiting.map(({document}) => document)
  const threads = Array.from({length: documents.length > 0 ? workersFor(documents, settings) : 0}, () =>
    startThread<typeof ScanWorker>(workerFile, {callsAtOnce})
  )
  try {
    const lanes = Array.from({length: callsAtOnce}, (_, lane) => threads.map((thread) => scanIn(thread, lane)))
    await Promise.all([...lanes.flat(), scanHere()])
    return workerFault
  } finally {
    waiting.length = 0
    for (const thread of threads) thread.close().catch(() => {})
  }
}
