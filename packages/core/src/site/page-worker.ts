import {createJobRunner, type JobResult, type JobRunner, type JobSetup, type PageJob} from './page-job.ts'

/** A pool serves one run, so the setup of its first job holds for all. */
let runner: Promise<JobRunner> | undefined

export default async function runJob({setup, job}: {setup: JobSetup; job: PageJob}): Promise<JobResult> {
  runner ??= createJobRunner(setup)
  return (await runner)(job)
}
