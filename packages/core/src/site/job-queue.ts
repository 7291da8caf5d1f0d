import {availableParallelism} from 'node:os'
import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Tinypool} from 'tinypool'
import {hasFunctions} from '../options/settings.ts'
import {assetUrl} from '../support/assets.ts'
import {causeOf, errorCode} from '../support/errors.ts'
import {lazy} from '../support/lazy.ts'
import {startPool} from '../support/thread-pool.ts'
import type {JobResult, JobRunner, JobSetup, PageJob} from './page-job.ts'

/** A worker must load its own dictionaries, which pays only with this much HTML still to parse, in this many pages. */
const worthwhile = {bytes: 12 * 1024 * 1024, pages: 30}
const maxAutoWorkers = 3
/** Keeps a worker busy while the main thread is deep in a page of its own. */
const jobsPerWorker = 8

/** Runs page jobs on the main thread, and on large sites in workers beside it. */
export class JobQueue {
  /** Why the workers were given up, if they were. */
  workerFault: string | undefined
  readonly #setup: JobSetup
  readonly #workers: number
  readonly #workerFile: URL
  readonly #pending = new Set<Promise<void>>()
  // Imported late, so that a run served from the cache loads no parser.
  readonly #runner = lazy(async (): Promise<JobRunner> => (await import('./page-job.ts')).createJobRunner(this.#setup))
  #pool: Tinypool | undefined
  #isClosed = false
  #jobsLeft: number

  /** `sizes` are those of the pages that will be added. */
  constructor(
    setup: JobSetup,
    workers: number | 'auto',
    sizes: number[],
    workerFile: URL = assetUrl('site/page-worker.js')
  ) {
    this.#setup = setup
    this.#jobsLeft = sizes.length
    this.#workerFile = workerFile
    const isLarge = sizes.length > worthwhile.pages && sizes.reduce((sum, size) => sum + size) > worthwhile.bytes
    const wanted = workers !== 'auto' ? workers : isLarge ? Math.min(availableParallelism() - 1, maxAutoWorkers) : 0
    this.#workers = hasFunctions(setup.settings) ? 0 : wanted
  }

  /** Returns once the job is done or handed over. */
  async add(job: PageJob, onResult: (result: JobResult) => void): Promise<void> {
    if (!this.#pool && this.#workers > 0) await this.#start()
    // Near the end a worker gets no more than its share, so that the main thread is not left waiting for it.
    const hasRoom = this.#pending.size < Math.min(this.#workers * jobsPerWorker, this.#jobsLeft--)
    if (this.#pool && !this.workerFault && hasRoom) {
      const done: Promise<void> = this.#inWorker(this.#pool, job).then((result) => {
        onResult(result)
        this.#pending.delete(done)
      })
      // A failure stays pending, and `finish` throws it.
      done.catch(() => {})
      this.#pending.add(done)
    } else {
      onResult(await (await this.#runner())(job))
      await nextTurn()
    }
  }

  async finish(): Promise<void> {
    await Promise.all(this.#pending)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await this.#pool?.destroy()
  }

  #giveUpWorkers(error: unknown): void {
    if (this.workerFault) return
    this.workerFault = causeOf(error)
    this.#pool?.cancelPendingTasks()
  }

  async #start(): Promise<void> {
    const threads = {minThreads: this.#workers, maxThreads: this.#workers, concurrentTasksPerWorker: jobsPerWorker}
    this.#pool = await startPool(this.#workerFile, threads)
    this.#pool.on('error', (error) => this.#giveUpWorkers(error))
    for (const thread of this.#pool.threads) {
      // The pool notices a thread that throws, and would wait for ever on one that just ends.
      thread.once('exit', () => this.#isClosed || thread.emit('error', new Error('it ended unexpectedly')))
    }
  }

  async #inWorker(pool: Tinypool, job: PageJob): Promise<JobResult> {
    try {
      return await pool.run({setup: this.#setup, job})
    } catch (error) {
      this.#giveUpWorkers(error)
      // Trying again here could take the whole build down with it.
      if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') return {fault: 'the worker that had it ran out of memory'}
      return (await this.#runner())(job)
    }
  }
}
