import {assertUsable} from '../languages/dictionaries/find-dictionaries.ts'
import type {Options} from '../options/schema.ts'
import {hasFunctions, loadSettings, type Settings} from '../options/settings.ts'
import {createProgress} from '../report/formats/progress.ts'
import {plainLines, wantsColor} from '../report/formats/terminal.ts'
import type {RunExtras, SiteInput} from '../run/check.ts'
import {openProject} from '../run/project.ts'
import {findBase} from '../site/changes/git.ts'
import {sourceScope} from '../site/locate/scope.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import type {Report} from '../types/report.ts'
import type {BuildJob, Output} from './build-report.ts'
import {BuildThread} from './build-thread.ts'

export interface HostLogger {
  info(message: string): void
  warn(message: string): void
}

export interface BuildRun extends Omit<RunExtras, 'onProgress' | 'pick' | 'rehearsed'> {
  logger: HostLogger
  /** False in watch modes. @default true */
  canFail?: boolean
  /** Where formats for programs go. @default process.stdout */
  stdout?: NodeJS.WritableStream
}

/** Loads the options, and throws if they, a list, the baseline or an own dictionary are unusable. Call it before the build. */
export async function prepareBuild(options: Options, root: string): Promise<Settings> {
  const settings = await loadSettings(options, root)
  assertUsable(openProject(settings).dictionaries)
  sourceScope(settings, {})
  if (settings.since !== undefined) findBase(settings.since, settings.root)
  return settings
}

/** Threads that wait for a build's pages. A framework resolves its config several times, and they all get the same one. */
const waiting = new Map<string, BuildThread>()

function keyOf({root, cache, workers, page}: Settings): string {
  return JSON.stringify([root, cache, workers, page, page.ignorePatterns.map(String)])
}

/** Gets the check ready on another thread while the host renders. */
export function warmUp(
  settings: Settings,
  {sourceFolders, outputFolders, app}: Pick<BuildRun, 'sourceFolders' | 'outputFolders' | 'app'>
): void {
  if (hasFunctions(settings.page) || settings.workers === 0 || waiting.has(keyOf(settings))) return
  waiting.set(
    keyOf(settings),
    new BuildThread({settings, folders: sourceFolders, excluded: outputFolders, appRoot: app?.root})
  )
}

async function check(
  input: SiteInput,
  settings: Settings,
  run: BuildRun,
  wantsReport: boolean
): Promise<Report | undefined> {
  const {logger, canFail = true, stdout = process.stdout, ...extras} = run
  const job: BuildJob = {input, settings, extras, color: wantsColor(process.stdout), wantsReport}
  const progress = canFail ? createProgress() : undefined
  const print = ({to, text}: Output): void => {
    progress?.clear()
    if (to === 'stdout') stdout.write(text)
    else logger[to](text)
  }
  // A function cannot be sent to a thread. In a watch mode, the host's own must stay free to serve pages.
  const canMove = !hasFunctions(settings.page)
  const thread = canMove && (waiting.get(keyOf(settings)) ?? (canFail ? undefined : new BuildThread()))
  if (thread) waiting.delete(keyOf(settings))
  const {failure, report} = await (thread
    ? thread.run(job, print, progress?.update)
    : (await import('./build-report.ts')).reportOnBuild(
        {...job, extras: {...extras, onProgress: progress?.update}},
        print
      )
  ).finally(progress?.clear)
  if (failure && canFail) throw new LangspellError(`The spelling check failed: ${failure}.`)
  return report
}

/** Checks what a host built, writes the reports, and then throws one short error if the run fails. */
export async function reportBuild(input: SiteInput, settings: Settings, run: BuildRun): Promise<void> {
  await check(input, settings, run, false)
}

/** The same, and gives the report. That takes longer, since every finding then needs its source line. */
export async function runBuildCheck(input: SiteInput, settings: Settings, run: BuildRun): Promise<Report> {
  return (await check(input, settings, run, true))!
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
