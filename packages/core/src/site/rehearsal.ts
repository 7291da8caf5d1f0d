import {setImmediate as nextTurn} from 'node:timers/promises'
import {escapeUTF8} from 'entities/escape'
import {compareText, groupBy} from '../support/collections.ts'
import {lastBatches} from './cache/page-batch.ts'
import {openCache, type RunCache} from './cache/run-cache.ts'
import {listSources} from './locate/list-sources.ts'
import type {SourceScope} from './locate/scope.ts'
import {type SourceFile, SourceFiles} from './locate/source-files.ts'
import type {Project} from './project.ts'
import {SiteCheck} from './site-check.ts'
import {JobQueue} from './workers/job-queue.ts'
import type {PageJob} from './workers/page-job.ts'
import {workersFor} from './workers/workload.ts'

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

function asPage({file, passages}: SourceFile, defaultLanguage: string): PageJob {
  const paragraphs = passages().map(
    ({text}) => `<p>${escapeUTF8(text.replaceAll('\0', '')).replaceAll('\ufffc', '<code>x</code>')}</p>`
  )
  return {name: file, content: paragraphs.join('\n'), hints: {defaultLanguage}}
}

/**
 * Uses the time in which a host renders. Nearly all of a short check is loading word lists and compiling code, so this
 * goes through the check once: on the last run's pages if the cache has them, and else on some of the Markdown.
 */
export async function rehearse(project: Project, scope: SourceScope, isOver: () => boolean): Promise<Rehearsed> {
  const {settings, catalog, spellers} = project
  const rehearsed: Rehearsed = {cache: openCache(settings, catalog), sources: new SourceFiles()}
  const goesOn = async (): Promise<boolean> => !(await nextTurn().then(isOver))
  if (!(await goesOn())) return rehearsed
  const sources = rehearsed.sources.read(listSources(scope))
  const site = new SiteCheck(project)
  const batches = rehearsed.cache.pages ? lastBatches(rehearsed.cache.pages, (sum) => site.addVocabulary(sum)) : []
  for (const batch of batches)
    if (await goesOn()) for (const scan of batch.replay()) site.addPage({file: '', path: ''}, scan)

  const documents = sources.filter(({file}) => /\.(?:md|markdown)$/.test(file))
  const pages = batches.length > 0 ? [] : documents.map(({file, text}) => ({file, content: text}))
  const workers = settings.workers === 'auto' ? workersFor(pages) : settings.workers
  const share = (sampleLength * (1 + workers)) / documents.reduce((sum, {text}) => sum + text.length, 1)
  const sample = documents
    .filter((_, index) => index % Math.ceil(1 / share) === 0)
    .slice(0, batches.length > 0 ? 3 : undefined)
  const language = settings.defaultLanguage ?? likelyLanguage(sources) ?? 'en'
  rehearsed.queue = new JobQueue({settings: settings.page, catalog}, workers)
  await rehearsed.queue.runAll(sample, (source) => {
    if (isOver()) return undefined
    return {
      job: asPage(source, language),
      onResult(result) {
        if (!('scan' in result) || batches.length > 0) return
        site.addPage({file: '', path: ''}, {...JSON.parse(result.scan), vocabulary: JSON.parse(result.vocabulary)})
      }
    }
  })
  if (!(await goesOn())) return rehearsed
  await spellers.start()
  const decisions = site.decide(rehearsed.cache.memo)
  if (await goesOn()) site.finish(decisions)
  return rehearsed
}
