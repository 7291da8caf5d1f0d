import {type MessagePort, parentPort, workerData} from 'node:worker_threads'
import type {Settings} from '../options/settings.ts'
import {openProject} from '../run/project.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {type BuildJob, type BuildOutcome, type Output, reportOnBuild} from './build-report.ts'
import {rehearse} from './warm-up.ts'

/** What is known of a build before it starts. */
export interface BuildPlan extends Partial<SourceScope> {
  settings: Settings
  appRoot?: string
}

export type ThreadMessage =
  | {output: Output}
  | {progress: [done: number, total: number]}
  | {outcome: BuildOutcome}
  | {error: string; stack?: string}

/** Rehearses until the one job comes, and then does it. */
async function serveBuild(port: MessagePort, plan: BuildPlan | undefined): Promise<void> {
  const send = (message: ThreadMessage): void => port.postMessage(message)
  let isDue = false
  const arrival = new Promise<BuildJob>((resolve) => port.once('message', resolve)).finally(() => {
    isDue = true
  })
  const prepare = async ({settings, appRoot, ...folders}: BuildPlan) => {
    const project = openProject(settings)
    return {project, rehearsed: await rehearse(project, sourceScope(settings, folders), () => isDue, appRoot)}
  }
  // What goes wrong here will go wrong again in the job, which reports it.
  const early = plan && (await prepare(plan).catch(() => undefined))
  const job = await arrival
  try {
    // The build may have written a list or a dictionary.
    const project = openProject(job.settings)
    const isSame = early && JSON.stringify(early.project.dictionaries) === JSON.stringify(project.dictionaries)
    const extras: BuildJob['extras'] = {
      ...job.extras,
      rehearsed: isSame ? early.rehearsed : undefined,
      onProgress: (done, total) => (done % 16 === 0 || done === total) && send({progress: [done, total]})
    }
    const spellers = isSame ? early.project.spellers : project.spellers
    send({outcome: await reportOnBuild({...job, extras}, (output) => send({output}), {...project, spellers})})
  } catch (error) {
    send({error: causeOf(error), stack: error instanceof LangspellError ? undefined : (error as Error)?.stack})
  }
}

await serveBuild(parentPort!, workerData)
