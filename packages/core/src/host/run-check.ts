import {assetUrl} from '../assets.ts'
import type {Report} from '../report/report.ts'
import {createProgress} from '../reporters/progress.ts'
import reportOn, {type SiteJob} from './watch-worker.ts'

export function checkHere(job: SiteJob): Promise<Report> {
  const progress = createProgress()
  return reportOn({...job, extras: {...job.extras, onProgress: progress.update}}).finally(progress.clear)
}

/** For watch modes, whose own thread must stay free to serve pages and rebuild. */
export async function checkInThread(job: SiteJob): Promise<Report> {
  // A function cannot be sent to another thread.
  if (job.settings.page.shouldCheck) return reportOn(job)
  const {Tinypool} = await import('tinypool')
  const pool = new Tinypool({
    filename: assetUrl('host/watch-worker.js').href,
    minThreads: 0,
    maxThreads: 1,
    execArgv: []
  })
  return pool.run(job).finally(() => pool.destroy())
}
