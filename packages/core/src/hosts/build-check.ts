import {MessageChannel} from 'node:worker_threads'
import type {Options} from '../options/schema.ts'
import {hasFunctions, type Settings} from '../options/settings.ts'
import {createProgress} from '../report/formats/progress.ts'
import {type HostLogger, plainLines, wantsColor} from '../report/formats/terminal.ts'
import type {RunExtras, SiteInput} from '../run/check-site.ts'
import {prepareBuild} from '../run/prepare-build.ts'
import {assetUrl} from '../support/assets.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {startThread, type Thread} from '../support/thread.ts'
import type {Report} from '../types/report.ts'
import type * as BuildWorker from './build-worker.ts'
import type {WarmUpExtras} from './warm-up.ts'

export interface BuildRun extends Omit<RunExtras, 'onProgress' | 'defersSources'> {
  logger: HostLogger
  /** False in watch modes. @default true */
  canFail?: boolean
  /** Where formats for programs go. @default process.stdout */
  stdout?: NodeJS.WritableStream
}

type BuildThread = Thread<typeof BuildWorker>

/** Threads that wait for a build's pages. A framework resolves its config several times, and they all get the same one. */
const waiting = new Map<string, BuildThread>()

/** In a watch mode, the keys of each project's last report. */
const lastKeys = new Map<string, Set<string>>()

/** A CI job that runs the command after the build sets this, so that nothing is reported twice. */
const isSkipped = (): boolean => Boolean(process.env.LANGSPELL_SKIP_BUILD)

function startBuildThread(): BuildThread {
  // The pages are sent at once, so that they can call off a warm-up which has not begun.
  return startThread(assetUrl('bundle/build-worker.js'), {callsAtOnce: 2})
}

/** Gets the check ready on another thread while the host renders. */
export function warmUp(settings: Settings, {sourceFolders, outputFolders, app}: WarmUpExtras): void {
  if (isSkipped() || hasFunctions(settings.page) || settings.workers === 0 || waiting.has(settings.root)) return
  const thread = startBuildThread()
  waiting.set(settings.root, thread)
  // What goes wrong here will go wrong again in the check, which reports it.
  thread.call('warmUp', {settings, extras: {sourceFolders, outputFolders, app}}).catch(() => {})
}

/** Runs a job on the thread that is warm. In a watch mode there is none, and the host's own must stay free to serve pages. */
async function runJob(job: BuildWorker.BuildJob): Promise<BuildWorker.BuildOutcome> {
  const {root, page} = job.settings
  // A function cannot be sent to a thread.
  const thread = !hasFunctions(page) && (waiting.get(root) ?? (job.isWatching && startBuildThread()))
  if (!thread) return (await import('./build-worker.ts')).reportOnBuild(job)
  waiting.delete(root)
  return thread.call('reportOnBuild', job, job.progress && [job.progress]).finally(() => void thread.close())
}

async function checkAndPrint(
  input: SiteInput,
  settings: Settings,
  run: BuildRun,
  wantsReport: boolean
): Promise<Report | undefined> {
  const {logger, canFail = true, stdout = process.stdout, ...extras} = run
  const showsProgress = settings.grammar || (canFail && process.stderr.isTTY)
  const [line, channel] = [createProgress(), showsProgress ? new MessageChannel() : undefined]
  channel?.port1.on('message', ([done, total, step]) => line.update(done, total, step))
  const known = canFail ? undefined : lastKeys.get(settings.root)
  const job = {
    input,
    settings,
    extras,
    color: wantsColor(process.stdout),
    wantsReport,
    isWatching: !canFail,
    known,
    progress: channel?.port2
  }
  const {outputs, fault, failure, report, keys} = await runJob(job).finally(() => {
    channel?.port1.close()
    line.clear()
  })
  if (!canFail) lastKeys.set(settings.root, new Set(keys))
  for (const {to, text} of outputs) {
    if (to === 'stdout') stdout.write(text)
    else logger[to](text)
  }
  if (fault) throw new LangspellError(fault)
  if (failure && canFail) throw new LangspellError(`The spelling check failed: ${failure}.`)
  return report
}

/** Checks what a host built, writes the reports, and then throws one short error if the run fails. */
export async function reportBuild(input: SiteInput, settings: Settings, run: BuildRun): Promise<void> {
  if (isSkipped()) run.logger.info('Spelling was not checked in this build, as LANGSPELL_SKIP_BUILD is set.')
  else await checkAndPrint(input, settings, run, false)
}

/** The same, and gives the report. That takes longer, since every finding then needs its source line. */
export async function runBuildCheck(input: SiteInput, settings: Settings, run: BuildRun): Promise<Report> {
  return (await checkAndPrint(input, settings, run, true))!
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
