import path from 'node:path'
import {openCache, type RunCache} from '../cache/run-cache.ts'
import {startEngines} from '../dictionaries/engines.ts'
import {digest} from '../digest.ts'
import {causeOf} from '../errors.ts'
import {type FoundPage, findPages, type Page} from '../input/find-pages.ts'
import {readPage} from '../input/read-page.ts'
import {displayPath} from '../paths.ts'
import type {Notice} from '../report/report.ts'
import type {PageRef} from '../triage/hit.ts'
import {JobQueue} from './job-queue.ts'
import type {Project} from './project.ts'
import {type Locate, SiteCheck, type SiteResult} from './site-check.ts'
import {sourceScope} from './source-scope.ts'

/** Folders and files by their paths, and pages in memory. */
export type SiteInput = string | Page | readonly (string | Page)[]

/** What a host or the command knows beyond the options. */
export interface RunExtras {
  /** Where sources are, unless the `source` option says. */
  sourceFolders?: string[]
  /** Where built pages are, which is no place for sources. */
  outputFolders?: string[]
  notices?: Notice[]
  onProgress?(done: number, total: number): void
}

interface ListedPage {
  found: FoundPage
  page: PageRef
}

function listPages(inputs: readonly (string | Page)[], {rules}: Project): ListedPage[] {
  const pages = new Map<string, ListedPage>()
  for (const found of inputs.flatMap((input): FoundPage[] =>
    typeof input === 'string' ? findPages(input) : [input]
  )) {
    const file = displayPath(path.resolve(found.file))
    const page = {
      file,
      path: (found.path ?? file).replaceAll(path.sep, '/').replace(/^\/+/, ''),
      source: found.source && path.resolve(found.source)
    }
    if (rules.isIncluded(page.path) && !pages.has(file)) pages.set(file, {found, page})
  }
  return [...pages.values()]
}

async function scanPages(
  pages: ListedPage[],
  project: Project,
  cache: RunCache,
  site: SiteCheck,
  onProgress: RunExtras['onProgress']
): Promise<void> {
  const {settings, catalog, rules} = project
  const queue = new JobQueue({settings: settings.page, catalog}, settings.workers)
  let done = 0
  let uncached = 0

  function settle(page: PageRef, result: {json: string} | {fault: string}): void {
    if ('json' in result) site.addPage(page, JSON.parse(result.json))
    else
      site.addNotice({rule: 'unreadable-page', file: page.file, message: `Cannot check ${page.file}: ${result.fault}`})
    onProgress?.(++done, pages.length)
  }

  try {
    for (const [index, {found, page}] of pages.entries()) {
      let content: string | Uint8Array
      try {
        content = readPage(found)
      } catch (error) {
        settle(page, {fault: causeOf(error)})
        continue
      }
      const job = {name: page.file, content, hints: rules.hintsFor(page.path, found.contentLanguage)}
      const key = cache.pages ? digest(cache.pages.key, JSON.stringify(job.hints), typeof content, content) : ''
      const json = cache.pages?.store.read(page.file, key)
      if (json) settle(page, {json})
      else {
        await queue.add(job, ((pages.length - index - 1) * ++uncached) / (index + 1), (result) => {
          if ('json' in result) cache.pages?.store.write(page.file, key, result.json)
          settle(page, result)
        })
      }
    }
    await queue.finish()
  } finally {
    await queue.close()
  }
  if (queue.workerFault)
    site.addNotice({
      rule: 'worker-failed',
      message: `A worker thread failed (${queue.workerFault}), so the main thread took over its pages.`
    })
}

/** Checks a site from its pages to its report. */
export async function runSite(input: SiteInput, project: Project, extras: RunExtras = {}): Promise<SiteResult> {
  const inputs = [input].flat() as (string | Page)[]
  const checkedFolders = inputs.filter((each) => typeof each === 'string').map((each) => path.resolve(each))
  const scope = sourceScope(project.settings, {
    folders: extras.sourceFolders,
    excluded: [...checkedFolders, ...(extras.outputFolders ?? [])]
  })
  const cache = openCache(project.settings, project.catalog)
  const site = new SiteCheck(project)
  for (const notice of extras.notices ?? []) site.addNotice(notice)

  await scanPages(listPages(inputs, project), project, cache, site, extras.onProgress)
  await startEngines()
  const sources = scope.folders.length > 0 ? await import('../sources/locate.ts') : undefined
  const locate: Locate | undefined = sources && ((hits) => sources.locateSources(hits, scope))
  const result = site.finish(cache.memo, locate)
  cache.save()
  return result
}
