import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Document} from '../../documents/document.ts'
import type {ScanTools} from '../../languages/scan-tools.ts'
import {assetUrl} from '../../support/assets.ts'
import {causeOf, errorCode} from '../../support/errors.ts'
import {startThread, type Thread} from '../../support/thread.ts'
import {type ScanResult, scanDocument} from '../scan-document.ts'
import type * as ScanWorker from './scan-worker.ts'
import {workersFor} from './workload.ts'

/** Keeps a worker busy while this thread is deep in a page of its own. */
const callsAtOnce = 16

/**
 * Scans documents on this thread, and on large sites in workers beside it. Gives why the workers were given up, if they
 * were. This thread starts at the front and the workers at the back: a language's pages lie together, so each thread
 * loads only the dictionaries of its own end.
 */
export async function scanEach(
  documents: Document[],
  tools: ScanTools,
  onResult: (document: Document, result: ScanResult) => void,
  workerFile: URL = assetUrl('bundle/scan-worker.js')
): Promise<string | undefined> {
  const {settings, dictionaries} = tools
  const waiting = [...documents]
  let workerFault: string | undefined

  async function scanHere(): Promise<void> {
    for (let document = waiting.shift(); document; document = waiting.shift()) {
      onResult(document, await scanDocument(document, tools))
      await nextTurn()
    }
  }

  /** Near the end a worker gets no more than its share, so that this thread is not left waiting for it. */
  async function scanIn(thread: Thread<typeof ScanWorker>, lane: number): Promise<void> {
    while (!workerFault && waiting.length > 2 * lane) {
      const document = waiting.pop()!
      const result = await thread
        .call('scan', {settings: {...settings, words: []}, dictionaries, document})
        .catch((error) => {
          workerFault ??= causeOf(error)
          // Trying again here could take the whole build down with it.
          if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
            return {fault: 'the worker that had it ran out of memory'}
          return scanDocument(document, tools)
        })
      onResult(document, result)
    }
  }

  const threads = Array.from({length: workersFor(documents, settings)}, () =>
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
