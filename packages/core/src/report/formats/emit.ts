import type {FailOn, Format} from '../../options/schema.ts'
import type {ReporterChoice, Settings} from '../../options/settings.ts'
import {writeWhole} from '../../support/safe-write.ts'
import type {Report} from '../../types/report.ts'
import type {Reporter, ReporterOptions} from './entries.ts'
import {githubReport} from './github.ts'
import {htmlReport} from './html.ts'
import {writeJobSummary} from './job-summary.ts'
import {jsonReport} from './json.ts'
import {junitReport} from './junit.ts'
import {sarifReport} from './sarif.ts'
import {textReport} from './text/text-report.ts'

const reporters: Record<Format, Reporter> = {
  text: textReport,
  json: jsonReport,
  github: githubReport,
  sarif: sarifReport,
  junit: junitReport,
  html: htmlReport
}

const defaults: ReporterOptions = {
  failOn: 'typo',
  showUnknown: false,
  showAll: false,
  color: false,
  site: '',
  showUnknownHint: '`showUnknown: true`',
  showAllHint: '`showAll: true`',
  addSources() {}
}

/** A report as text in one of the formats. */
export function formatReport(report: Report, format: Format = 'text', options: Partial<ReporterOptions> = {}): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return reporters[format](report, {...defaults, ...Object.fromEntries(given)})
}

/** Where reports that name no file go. */
export interface Outlet extends Partial<ReporterOptions> {
  /** Takes the text report. */
  log(text: string): void
  /** Takes the formats that a program reads, which must not get a logger's prefix. */
  write(text: string): void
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

export async function emitReports(
  report: Report,
  {reporters: choices, showUnknown, showAll}: Settings,
  failOn: FailOn,
  outlet: Outlet
): Promise<void> {
  const options = {...outlet, failOn, showUnknown, showAll}
  // Printing comes first, so that a file that cannot be written does not cost the findings.
  const printed = withAnnotations(choices).filter(({file}) => !file)
  for (const {format} of printed)
    if (format === 'text') outlet.log(outlet.news ?? formatReport(report, format, options))
    else outlet.write(formatReport(report, format, options))
  for (const {format, file} of choices)
    if (file) await writeWhole(file, formatReport(report, format, {...options, showAll: true, color: false}))
  if (printed.some(({format}) => format === 'github')) writeJobSummary(report, {failOn, showUnknown})
}
