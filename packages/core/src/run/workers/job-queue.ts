import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Tinypool} from 'tinypool'
import {hasFunctions} from '../../options/settings.ts'
import {assetUrl} from '../../support/assets.ts'
import {causeOf, errorCode} from '../../support/errors.ts'
import {lazy} from '../../support/lazy.ts'
import {startPool} from '../../support/thread-pool.ts'
import type {JobResult, JobRunner, JobSetup, PageJob} from './page-job.ts'

/** Keeps a worker busy while the main thread is deep in a page of its own. */
const jobsPerWorker = 32

export interface Task {
  job: PageJob
  onResult(result: JobResult): void
}

/** Runs page jobs on the main thread, and on large sites in workers beside it. */
export class JobQueue {
  /** Why the workers were given up, if they were. */
  workerFault: string | undefined
  readonly #setup: JobSetup
  #workers = 0
  readonly #workerFile: URL
  readonly #pending = new Set<Promise<void>>()
  // Imported late, so that a run served from the cache loads no parser.
  readonly #runner = lazy(async (): Promise<JobRunner> => (await import('./page-job.ts')).createJobRunner(this.#setup))
  #pool: Tinypool | undefined
  #isClosed = false

  constructor(setup: JobSetup, workers: number, workerFile: URL = assetUrl('bundle/page-worker.js')) {
    this.#setup = setup
    this.#workerFile = workerFile
    this.expect(workers)
  }

  /** Sets the number of workers, unless some have started. */
  expect(workers: number): void {
    if (!this.#pool) this.#workers = hasFunctions(this.#setup.settings) ? 0 : workers
  }

  /**
   * Runs a job for each item, which is made only when its turn comes. The main thread starts at the front and the
   * workers at the back: a language's pages lie together, so each thread loads only the dictionaries of its own end.
   */
  async runAll<Item>(items: readonly Item[], prepare: (item: Item) => Task | undefined): Promise<void> {
    if (!this.#pool && this.#workers > 0 && items.length > 0) await this.#start()
    for (let [front, back] = [0, items.length]; front < back; ) {
      // Near the end a worker gets no more than its share, so that the main thread is not left waiting for it.
      const pool =
        !this.workerFault &&
        this.#pending.size < Math.min(this.#workers * jobsPerWorker, (back - front) / 2) &&
        this.#pool
      const task = prepare(items[pool ? --back : front++]!)
      if (!task) continue
      if (pool) {
        const done: Promise<void> = this.#inWorker(pool, task.job).then((result) => {
          task.onResult(result)
          this.#pending.delete(done)
        })
        // A failure stays pending, and is thrown below.
        done.catch(() => {})
        this.#pending.add(done)
      } else {
        task.onResult(await (await this.#runner())(task.job))
        await nextTurn()
      }
    }
    await Promise.all(this.#pending)
  }

  /** The threads end by themselves from here on, so the run need not wait. */
  close(): void {
    this.#isClosed = true
    this.#pool?.destroy().catch(() => {})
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
