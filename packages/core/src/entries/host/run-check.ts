import {hasFunctions} from '../../options/settings.ts'
import {withProgress} from '../../report/formats/progress.ts'
import type {Report} from '../../report/report.ts'
import {assetUrl} from '../../support/assets.ts'
import {startPool} from '../../support/thread-pool.ts'
import reportOn, {type SiteJob} from './watch-worker.ts'

export function checkHere(job: SiteJob): Promise<Report> {
  return withProgress((onProgress) => reportOn({...job, extras: {...job.extras, onProgress}}))
}

/** For watch modes, whose own thread must stay free to serve pages and rebuild. */
export async function checkInThread(job: SiteJob): Promise<Report> {
  if (hasFunctions(job.settings.page)) return reportOn(job)
  const pool = await startPool(assetUrl('entries/host/watch-worker.js'), {minThreads: 0, maxThreads: 1})
  return pool.run(job).finally(() => pool.destroy())
}
