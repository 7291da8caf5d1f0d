import {availableParallelism} from 'node:os'
import type {Document} from '../../documents/document.ts'
import {sizeOf} from '../../documents/read-document.ts'
import {hasFunctions, type Settings} from '../../options/settings.ts'

/** A worker must load its own code and dictionaries, so each thread needs this much to read to pay for itself. */
const bytesPerThread = 2_000_000
const maxAutoWorkers = 3

/** How many workers are to scan some documents beside this thread. */
export function workersFor(documents: Document[], {workers, page}: Settings): number {
  if (hasFunctions(page)) return 0
  if (workers !== 'auto') return workers
  const bytes = documents.reduce((sum, document) => sum + sizeOf(document), 0)
  const threads = Math.min(Math.floor(bytes / bytesPerThread), documents.length, availableParallelism())
  return Math.max(0, Math.min(threads - 1, maxAutoWorkers))
}
