import type {FailOn, Format} from '../../options/schema.ts'
import type {ReporterChoice, Settings} from '../../options/settings.ts'
import {writeWhole} from '../../support/safe-write.ts'
import type {Finding, Report} from '../../types/report.ts'
import {fixesToCount} from '../next-steps.ts'
import type {Reporter, ReporterOptions} from './entries.ts'
import {annotatedPlaces, githubReport} from './github.ts'
import {htmlReport} from './html.ts'
import {writeJobSummary} from './job-summary.ts'
import {toJson} from './json.ts'
import {junitReport} from './junit.ts'
import {sarifReport} from './sarif.ts'
import {printedFindings, textReport} from './text/text-report.ts'

const reporters: Record<Format, Reporter> = {
  text: textReport,
  json: toJson,
  github: githubReport,
  sarif: sarifReport,
  junit: junitReport,
  html: htmlReport
}

/** A report as text in one of the formats. */
export function formatReport(report: Report, format: Format = 'text', options: Partial<ReporterOptions> = {}): string {
  const {failOn = 'typo', showUnknown = false, showAll = false, color = false, site = ''} = options
  const {showUnknownHint = '`showUnknown: true`', showAllHint = '`showAll: true`'} = options
  return reporters[format](report, {
    ...options,
    failOn,
    showUnknown,
    showAll,
    color,
    showUnknownHint,
    showAllHint,
    site
  })
}

/** Where reports that name no file go. */
export interface Outlet {
  /** Takes the text report. */
  log(text: string): void
  /** Takes the formats that a program reads, which must not get a logger's prefix. */
  write(text: string): void
  color: boolean
  showUnknownHint?: string
  showAllHint?: string
  site?: string
  writable?: number
  /** In a watch mode, what to print in place of the whole text report. */
  news?: string
}

/** In GitHub Actions annotations come by themselves, unless a program is to read what is printed. */
function withAnnotations(choices: ReporterChoice[]): ReporterChoice[] {
  const isFree = choices.every(({format, file}) => format !== 'github' && (file || format === 'text'))
  return process.env.GITHUB_ACTIONS === 'true' && isFree && choices.length > 0
    ? [...choices, {format: 'github'}]
    : choices
}

/** The findings whose source line some report will print. */
export function findingsToPlace(
  findings: Finding[],
  {reporters: choices, showUnknown, showAll}: Settings,
  failOn: FailOn
): Finding[] {
  return withAnnotations(choices).flatMap(({format, file}) => {
    if (format === 'text')
      return [
        ...printedFindings(findings, {failOn, showUnknown, showAll: showAll || file !== undefined}),
        ...fixesToCount(findings)
      ]
    return format === 'github' ? annotatedPlaces(findings, {failOn, showUnknown}).flat() : findings
  })
}

export async function emitReports(
  report: Report,
  {reporters: choices, showUnknown, showAll}: Settings,
  failOn: FailOn,
  outlet: Outlet
): Promise<void> {
  const {showUnknownHint, showAllHint, site, writable} = outlet
  // Printing comes first, so that a file that cannot be written does not cost the findings.
  const printed = withAnnotations(choices).filter(({file}) => !file)
  for (const {format} of printed)
    outlet[format === 'text' ? 'log' : 'write'](
      (format === 'text' && outlet.news) ||
        formatReport(report, format, {
          failOn,
          showUnknown,
          showAll,
          color: outlet.color,
          showUnknownHint,
          showAllHint,
          site,
          writable
        })
    )
  for (const {format, file} of choices)
    if (file)
      await writeWhole(
        file,
        formatReport(report, format, {failOn, showUnknown, showAll: true, showUnknownHint, site, writable})
      )
  if (printed.some(({format}) => format === 'github')) writeJobSummary(report, {failOn, showUnknown})
}
