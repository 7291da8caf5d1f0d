import type {Settings} from '../options/settings.ts'
import {emitReports, findingsToPlace} from '../report/formats/emit.ts'
import {plain} from '../report/formats/terminal.ts'
import {failureOf, isError} from '../report/outcome.ts'
import {type RunExtras, runSite, type SiteInput} from '../run/check.ts'
import {openProject, type Project} from '../run/project.ts'
import type {Report} from '../types/report.ts'

/** Plain data, unless the settings hold functions. */
export interface BuildJob {
  input: SiteInput
  settings: Settings
  extras: RunExtras
  color: boolean
  /** The caller takes the report itself, so every finding needs its source line. */
  wantsReport: boolean
}

/** What the host is to print, as it is to print it. */
export type Output = {to: 'info' | 'warn' | 'stdout'; text: string}

export interface BuildOutcome {
  failure?: string
  report?: Report
}

/** Checks a build and writes its reports, on whichever thread. */
export async function reportOnBuild(
  {input, settings, extras, color, wantsReport}: BuildJob,
  print: (output: Output) => void,
  project: Project = openProject(settings)
): Promise<BuildOutcome> {
  const failOn = settings.failOn ?? 'never'
  const pick: RunExtras['pick'] = wantsReport ? undefined : (report) => findingsToPlace(report, settings, failOn)
  const {report} = await runSite(input, project, {...extras, pick})
  const isClean = report.notices.length === 0 && report.findings.length === 0
  await emitReports(report, settings, failOn, {
    log: (text) => print({to: isClean ? 'info' : 'warn', text: `Spelling report\n\n${text}`}),
    write: (text) => print({to: 'stdout', text}),
    color
  })
  const unread = failOn === 'never' ? undefined : report.notices.find(isError)
  return {
    failure: failureOf(report, failOn) ?? (unread && plain(unread.message)),
    report: wantsReport ? report : undefined
  }
}
