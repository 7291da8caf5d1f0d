import {setImmediate as nextTurn} from 'node:timers/promises'
import {escapeUTF8} from 'entities/escape'
import {isPageName} from '../documents/find-pages.ts'
import {hasLastBatches, lastBatches} from '../run/cache/page-batch.ts'
import {openCache, type RunCache} from '../run/cache/run-cache.ts'
import {shellIn} from '../run/listing/app-entry.ts'
import {scanSite} from '../run/listing/list-documents.ts'
import type {Project} from '../run/project.ts'
import {JobQueue} from '../run/workers/job-queue.ts'
import type {PageJob} from '../run/workers/page-job.ts'
import {workersFor} from '../run/workers/workload.ts'
import {listSources} from '../site/locate/list-sources.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {type SourceFile, SourceFiles} from '../site/locate/source-files.ts'
import {SiteCheck} from '../site/site-check.ts'
import {compareText, groupBy} from '../support/collections.ts'

/** What a rehearsal leaves loaded for the run that follows it. It changes no result. */
export interface Rehearsed {
  cache: RunCache
  sources: SourceFiles
  queue?: JobQueue
}

/** Enough text for each thread to load what it needs. More would slow the host by as much as it saves. */
const sampleLength = 100_000

/** The language that the sources give most often. A wrong guess only loads a dictionary for nothing. */
function likelyLanguage(sources: SourceFile[]): string | undefined {
  const tags = sources.flatMap(({text}) => /<html[^>]*\slang=["']?([a-z]{2}[\w-]*)/.exec(text)?.[1] ?? [])
  return [...groupBy(tags, String)].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))[0]?.[0]
}

function asPage({file, text, texts}: SourceFile, defaultLanguage: string): PageJob {
  const paragraphs = (): string[] =>
    texts().map(({text}) => `<p>${escapeUTF8(text.replaceAll('\0', '')).replaceAll('\ufffc', '<code>x</code>')}</p>`)
  return {name: file, content: isPageName(file) ? text : paragraphs().join('\n'), hints: {defaultLanguage}}
}

/** Goes through the last run's pages if the cache has them, and else through some of the sources. */
async function scanSample(
  project: Project,
  sources: SourceFile[],
  rehearsed: Rehearsed,
  isOver: () => boolean
): Promise<SiteCheck> {
  const {settings, dictionaries} = project
  const site = new SiteCheck(project)
  const {pages: stored} = rehearsed.cache
  const last = stored ? lastBatches(stored, (sum) => site.addVocabulary(sum)) : []
  for (const batch of last)
    if (!(await nextTurn().then(isOver))) for (const scan of batch.replay()) site.addPage({file: '', path: ''}, scan)

  const documents = sources.filter(({file}) => /\.(?:md|markdown)$/.test(file) || isPageName(file))
  const pages = last.length > 0 ? [] : documents.map(({file, text}) => ({file, content: text}))
  const workers = settings.workers === 'auto' ? workersFor(pages) : settings.workers
  const share = (sampleLength * (1 + workers)) / documents.reduce((sum, {text}) => sum + text.length, 1)
  const sample = documents
    .filter((_, index) => index % Math.ceil(1 / share) === 0)
    .slice(0, last.length > 0 ? 3 : undefined)
  const language = settings.defaultLanguage ?? likelyLanguage(sources) ?? 'en'
  rehearsed.queue = new JobQueue({settings: settings.page, dictionaries}, workers)
  await rehearsed.queue.runAll(sample, (source) => {
    if (isOver()) return undefined
    return {
      job: asPage(source, language),
      onResult(result) {
        if (!('scan' in result) || last.length > 0) return
        site.addPage({file: '', path: ''}, {...JSON.parse(result.scan), vocabulary: JSON.parse(result.vocabulary)})
      }
    }
  })
  return site
}

/** An app's text is all in its sources, so a first build can check it into the cache before the host is done. */
async function scanApp(
  project: Project,
  root: string,
  {excluded}: SourceScope,
  cache: RunCache
): Promise<SiteCheck | undefined> {
  const shell = shellIn(root)
  if (!shell || !cache.pages || hasLastBatches(cache.pages)) return undefined
  return (await scanSite([shell], project, cache, {app: {root}, outputFolders: excluded})).site
}

/**
 * Uses the time in which a host renders. Nearly all of a short check is loading word lists and compiling code, so this
 * goes through the check once. `appRoot` is the project's folder, if the host builds apps.
 */
export async function rehearse(
  project: Project,
  scope: SourceScope,
  isOver: () => boolean,
  appRoot?: string
): Promise<Rehearsed> {
  const rehearsed: Rehearsed = {cache: openCache(project.settings, project.dictionaries), sources: new SourceFiles()}
  const goesOn = async (): Promise<boolean> => !(await nextTurn().then(isOver))
  if (!(await goesOn())) return rehearsed
  const sources = rehearsed.sources.read(listSources(scope))
  const site =
    (appRoot && (await scanApp(project, appRoot, scope, rehearsed.cache))) ||
    (await scanSample(project, sources, rehearsed, isOver))
  if (!(await goesOn())) return rehearsed
  await project.spellers.start()
  const decisions = site.decide(rehearsed.cache.memo)
  if (await goesOn()) site.finish(decisions)
  return rehearsed
}
