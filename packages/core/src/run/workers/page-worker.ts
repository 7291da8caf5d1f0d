import {setImmediate as nextTurn} from 'node:timers/promises'
import {createJobRunner, type JobResult, type JobRunner, type JobSetup, type PageJob} from './page-job.ts'

/** A pool serves one run, so the setup of its first job holds for all. */
let runner: Promise<JobRunner> | undefined
let previous: Promise<unknown> = Promise.resolve()

export default function runJob({setup, job}: {setup: JobSetup; job: PageJob}): Promise<JobResult> {
  runner ??= createJobRunner(setup)
  // Each job waits a turn, in which the last result is sent. Otherwise all would go at once, and the worker would run dry.
  const result = previous.then(() => nextTurn()).then(async () => (await runner!)(job))
  previous = result.catch(() => {})
  return result
}
