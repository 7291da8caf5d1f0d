import {assetUrl} from '../assets.ts'
import type {Report} from '../report/report.ts'
import {withProgress} from '../reporters/progress.ts'
import {startPool} from '../thread-pool.ts'
import reportOn, {type SiteJob} from './watch-worker.ts'

export function checkHere(job: SiteJob): Promise<Report> {
  return withProgress((onProgress) => reportOn({...job, extras: {...job.extras, onProgress}}))
}

/** For watch modes, whose own thread must stay free to serve pages and rebuild. */
export async function checkInThread(job: SiteJob): Promise<Report> {
  // A function cannot be sent to another thread.
  if (job.settings.page.shouldCheck) return reportOn(job)
  const pool = await startPool(assetUrl('host/watch-worker.js'), {minThreads: 0, maxThreads: 1})
  return pool.run(job).finally(() => pool.destroy())
}
