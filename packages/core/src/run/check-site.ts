import type {Options} from '../options/schema.ts'
import {loadSettings} from '../options/settings.ts'
import type {Report} from '../types/report.ts'
import {runSite, type SiteInput} from './check.ts'
import {openProject} from './project.ts'

/** Checks folders, files or pages in memory, and gives the report. It prints nothing, and findings never make it throw. */
export async function checkSite(input: SiteInput, options: Options = {}): Promise<Report> {
  return (await runSite(input, openProject(await loadSettings(options)))).report
}
