import {SHARE_ENV, Worker} from 'node:worker_threads'
import {assetUrl} from '../support/assets.ts'
import {LangspellError} from '../support/errors.ts'
import {threadLimits} from '../support/thread-pool.ts'
import type {BuildJob, BuildOutcome, Output} from './build-report.ts'
import type {BuildPlan, ThreadMessage} from './build-worker.ts'

/** A thread that checks one build. It does not keep the process alive while it waits for the pages. */
export class BuildThread {
  readonly #worker: Worker
  readonly #end: Promise<never>

  constructor(plan?: BuildPlan) {
    // The host's flags, such as loaders, are not meant for this thread.
    const options = {workerData: plan, execArgv: [], env: SHARE_ENV as typeof SHARE_ENV, resourceLimits: threadLimits}
    this.#worker = new Worker(assetUrl('bundle/build-worker.js'), options)
    this.#end = new Promise((_, reject) => {
      this.#worker.on('error', reject).on('exit', () => reject(new Error('The spelling check ended unexpectedly.')))
    })
    this.#end.catch(() => {})
    this.#worker.unref()
  }

  run(
    job: BuildJob,
    print: (output: Output) => void,
    onProgress?: (done: number, total: number) => void
  ): Promise<BuildOutcome> {
    const outcome = new Promise<BuildOutcome>((resolve, reject) => {
      this.#worker.on('message', (message: ThreadMessage) => {
        if ('output' in message) print(message.output)
        else if ('progress' in message) onProgress?.(...message.progress)
        else if ('outcome' in message) resolve(message.outcome)
        else
          reject(
            message.stack
              ? Object.assign(new Error(message.error), {stack: message.stack})
              : new LangspellError(message.error)
          )
      })
      this.#worker.ref()
      this.#worker.postMessage(job)
    })
    return Promise.race([outcome, this.#end]).finally(() => this.close())
  }

  close(): void {
    void this.#worker.terminate()
  }
}
