import {assertUsable} from '../../languages/dictionaries/catalog.ts'
import type {Options} from '../../options/schema.ts'
import {loadSettings, type Settings} from '../../options/settings.ts'
import {emitReports} from '../../report/formats/emit.ts'
import {plain, plainLines, wantsColor} from '../../report/formats/terminal.ts'
import {failureOf, isError} from '../../report/outcome.ts'
import type {Report} from '../../report/report.ts'
import {openProject} from '../../site/project.ts'
import type {RunExtras, SiteInput} from '../../site/run-site.ts'
import {sourceScope} from '../../site/source-scope.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {checkHere, checkInThread} from './run-check.ts'

export interface HostLogger {
  info(message: string): void
  warn(message: string): void
}

export interface BuildRun extends Omit<RunExtras, 'onProgress'> {
  logger: HostLogger
  /** False in watch modes. @default true */
  canFail?: boolean
  /** Where formats for programs go. @default process.stdout */
  stdout?: NodeJS.WritableStream
}

/** Loads the options, and throws if they, a list, the baseline or an own dictionary are unusable. Call it before the build. */
export async function prepareBuild(options: Options, root: string): Promise<Settings> {
  const settings = await loadSettings(options, root)
  assertUsable(openProject(settings).catalog)
  sourceScope(settings, {})
  return settings
}

/** Checks what a host built, writes the reports, and then throws one short error if the run fails. */
export async function runBuildCheck(input: SiteInput, settings: Settings, run: BuildRun): Promise<Report> {
  const {logger, canFail = true, stdout = process.stdout, ...extras} = run
  const failOn = settings.failOn ?? 'never'
  const report = await (canFail ? checkHere : checkInThread)({input, settings, extras})
  const isClean = report.notices.length === 0 && report.findings.length === 0
  await emitReports(report, settings, failOn, {
    log: (text) => logger[isClean ? 'info' : 'warn'](`Spelling report\n\n${text}`),
    write: (text) => stdout.write(text),
    color: wantsColor(process.stdout)
  })
  const unread = report.notices.find(isError)
  const failure = failureOf(report, failOn) ?? (failOn !== 'never' && unread && plain(unread.message))
  if (failure && canFail) throw new LangspellError(`The spelling check failed: ${failure}.`)
  return report
}

/**
 * Does for any generator what the adapters do: checks a folder or pages, prints the report, and throws by `failOn`.
 * Sources are looked for in the project's folder.
 */
export async function checkBuild(input: SiteInput, options: Options = {}): Promise<Report> {
  const settings = await prepareBuild(options, process.cwd())
  return runBuildCheck(input, settings, {logger: console, sourceFolders: [settings.root]})
}

/** For watch modes, which must keep running whatever goes wrong in the check. */
export async function warnOnFault(logger: HostLogger, work: () => Promise<unknown>): Promise<void> {
  await work().catch((error) => logger.warn(plainLines(causeOf(error))))
}
