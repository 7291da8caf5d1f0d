import type {Settings} from '../../options/settings.ts'
import type {Report} from '../../report/report.ts'
import {openProject} from '../../site/project.ts'
import {type RunExtras, runSite, type SiteInput} from '../../site/run-site.ts'

export interface SiteJob {
  input: SiteInput
  settings: Settings
  extras: RunExtras
}

export default async function reportOn({input, settings, extras}: SiteJob): Promise<Report> {
  return (await runSite(input, openProject(settings), extras)).report
}
