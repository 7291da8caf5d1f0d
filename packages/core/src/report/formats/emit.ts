import type {FailOn, Format} from '../../options/schema.ts'
import type {ReporterChoice, Settings} from '../../options/settings.ts'
import {writeWhole} from '../../support/safe-write.ts'
import type {Report} from '../report.ts'
import type {Reporter, ReporterOptions} from './entries.ts'
import {githubReport} from './github.ts'
import {htmlReport} from './html.ts'
import {toJson} from './json.ts'
import {junitReport} from './junit.ts'
import {sarifReport} from './sarif.ts'
import {textReport} from './text.ts'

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
  const {failOn = 'typo', showUnknown = false, color = false, showUnknownHint = '`showUnknown: true`'} = options
  // What fails a run must be in its report.
  return reporters[format](report, {failOn, showUnknown: showUnknown || failOn === 'any', color, showUnknownHint})
}

/** Where reports that name no file go. */
export interface Outlet {
  /** Takes the text report. */
  log(text: string): void
  /** Takes the formats that a program reads, which must not get a logger's prefix. */
  write(text: string): void
  color: boolean
  showUnknownHint?: string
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
  {reporters: choices, showUnknown}: Settings,
  failOn: FailOn,
  outlet: Outlet
): Promise<void> {
  const textOf = (format: Format, color: boolean): string =>
    formatReport(report, format, {failOn, showUnknown, color, showUnknownHint: outlet.showUnknownHint})
  // Printing comes first, so that a file that cannot be written does not cost the findings.
  for (const {format, file} of withAnnotations(choices))
    if (!file) outlet[format === 'text' ? 'log' : 'write'](textOf(format, outlet.color))
  for (const {format, file} of choices) if (file) await writeWhole(file, textOf(format, false))
}
