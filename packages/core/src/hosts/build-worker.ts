// What a host's check does on a thread of its own, or on the host's if the options hold functions.

import path from 'node:path'
import type {MessagePort} from 'node:worker_threads'
import {writableFixes} from '../fix/writable.ts'
import type {Settings} from '../options/settings.ts'
import {emitReports} from '../report/formats/emit.ts'
import {plain} from '../report/formats/terminal.ts'
import {keysOf, newsOf} from '../report/formats/text/news.ts'
import {asOperands} from '../report/next-steps.ts'
import {failureOf} from '../report/outcome.ts'
import {checkInput, type RunExtras, type SiteInput} from '../run/check-site.ts'
import {usualOutputIn} from '../run/listing/site-folder.ts'
import {openProject} from '../run/project.ts'
import {isError} from '../site/failing.ts'
import {causeOf} from '../support/errors.ts'
import {displayPath} from '../support/paths.ts'
import type {Report} from '../types/report.ts'
import {endWarmUp} from './warm-up.ts'

export {warmUp} from './warm-up.ts'

/** Plain data, unless the settings hold functions. */
export interface BuildJob {
  input: SiteInput
  settings: Settings
  extras: RunExtras
  color: boolean
  /** The caller takes the report itself, so every finding needs its source line. */
  wantsReport: boolean
  isWatching: boolean
  /** In a watch mode, the keys of the last report, so that only what has changed is printed. */
  known?: Set<string>
  /** Takes the arguments of `OnProgress`. */
  progress?: MessagePort
}

export interface BuildOutcome {
  /** What the host is to print, as it is to print it. */
  outputs: {to: 'info' | 'warn' | 'stdout'; text: string}[]
  /** Why a report could not be written. The others are still printed. */
  fault?: string
  failure?: string
  report?: Report
  /** For `known` of the next job. */
  keys: string[]
}

/** What the command must be given to find a build's pages. It finds the usual folder by itself. */
function siteOf(input: SiteInput, {outputFolders}: RunExtras, {root}: Settings): string {
  const folder = typeof input === 'string' ? input : outputFolders?.[0]
  return !folder || path.resolve(folder) === usualOutputIn(root) ? '' : asOperands([displayPath(folder)])
}

/** Checks a build and writes its reports. */
export async function reportOnBuild({
  input,
  settings,
  extras,
  color,
  wantsReport,
  isWatching,
  known,
  progress
}: BuildJob): Promise<BuildOutcome> {
  const failOn = settings.failOn ?? 'never'
  await endWarmUp()
  const project = await openProject(settings)
  const result = await checkInput(input, project, {
    defersSources: !wantsReport,
    onProgress: (...state) => progress?.postMessage(state),
    ...extras
  })
  const {report, addSources} = result
  const keys = isWatching ? keysOf(report) : []
  const isClean = known ? keys.every((key) => known.has(key)) : report.findings.length + report.notices.length === 0
  const outputs: BuildOutcome['outputs'] = []
  const fault = await emitReports(report, settings, failOn, {
    log: (text) =>
      outputs.push({to: isClean ? 'info' : 'warn', text: known ? `Spelling\n${text}` : `Spelling report\n\n${text}`}),
    news: known && newsOf(report, known, {color, addSources}),
    addSources,
    site: siteOf(input, extras, settings),
    writable: known ? undefined : await writableFixes(result, project),
    write: (text) => outputs.push({to: 'stdout', text}),
    color
  }).then(() => undefined, causeOf)
  const unread = failOn === 'never' ? undefined : report.notices.find(isError)
  const failure = failureOf(report, failOn) ?? (unread && plain(unread.message))
  return {outputs, fault, failure, report: wantsReport ? report : undefined, keys}
}
