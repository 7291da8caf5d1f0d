import {isOwnReport, readPage} from '../documents/read-document.ts'
import type {SiteCheck} from '../site/site-check.ts'
import {digest} from '../support/digest.ts'
import {causeOf} from '../support/errors.ts'
import type {PageRef} from '../types/problem.ts'
import type {PageEntry} from './cache/page-batch.ts'
import {inBatches, PageBatch} from './cache/page-batch.ts'
import type {RunCache} from './cache/run-cache.ts'
import type {ListedPage} from './listing/list-pages.ts'
import type {Project} from './project.ts'
import type {JobQueue} from './workers/job-queue.ts'
import type {PageJob} from './workers/page-job.ts'
import {workersFor} from './workers/workload.ts'

/** What the scans of a run's pages and of its source files share. */
export interface ScanRun {
  project: Project
  cache: RunCache['pages']
  site: SiteCheck
  queue: JobQueue
  onProgress?(done: number, total: number): void
  /** The keys of the pages so far, and the first file of each batch. */
  keys: string[]
  batches: string[]
}

/** Gives the site check each page's scan: first those in the cache, then the rest, whose size decides on workers. */
export async function scanPages(pages: ListedPage[], run: ScanRun): Promise<void> {
  const {
    project: {settings, rules},
    cache,
    site,
    queue,
    onProgress,
    keys
  } = run
  let done = 0

  const batches = new Map<PageRef, PageBatch>()

  function settle(page: PageRef, result: PageEntry | {fault: string}): void {
    const batch = batches.get(page)
    if ('scan' in result) {
      keys.push(result.key)
      site.addPage(page, JSON.parse(String(result.scan)))
      if (batch) batch.add(result)
      else site.addVocabulary(JSON.parse(String(result.vocabulary)))
    } else {
      if (!page.isBackground)
        site.addNotice({
          rule: 'unreadable-page',
          file: page.file,
          message: `Cannot check ${page.file}: ${result.fault}`
        })
      batch?.add()
    }
    onProgress?.(++done, pages.length)
  }

  /** The key is made of the very bytes that are checked, so a file that changes meanwhile cannot poison the cache. */
  function read({found, page, language}: ListedPage): {job: PageJob; key: string} | undefined {
    try {
      const content = readPage(found)
      if (isOwnReport(content)) {
        batches.get(page)?.add()
        onProgress?.(++done, pages.length)
        return undefined
      }
      const hints = rules.hintsFor(page.path, found.contentLanguage)
      const job = {
        name: page.file,
        content,
        kind: page.kind,
        hints: language ? {...hints, defaultLanguage: language} : hints
      }
      return {
        job,
        key: cache
          ? digest(cache.key, page.file, JSON.stringify([job.hints, job.kind]), typeof job.content, job.content)
          : ''
      }
    } catch (error) {
      settle(page, {fault: causeOf(error)})
      return undefined
    }
  }

  function isSettledFrom(batch: PageBatch, listed: ListedPage): boolean {
    const key = read(listed)?.key
    const entry = key && batch.find(key)
    if (entry) settle(listed.page, entry)
    return key === undefined || entry !== undefined
  }

  /** Settles the pages of a batch that are in the cache, and gives the others. */
  function notInCache(members: ListedPage[]): ListedPage[] {
    if (!cache) return members
    const files = members.map(({page}) => page.file)
    const batch = new PageBatch(cache, files, (sum) => site.addVocabulary(sum))
    for (const {page} of members) batches.set(page, batch)
    const rest = batch.hasStored ? members.filter((listed) => !isSettledFrom(batch, listed)) : members
    batch.forgetStored()
    return rest
  }

  const grouped = inBatches(pages, ({page}) => page.path)
  const waiting = grouped.flatMap(notInCache)
  run.batches.push(...grouped.map(([first]) => first!.page.file))
  queue.expect(settings.workers === 'auto' ? workersFor(waiting.map(({found}) => found)) : settings.workers)
  await queue.runAll(waiting, (listed) => {
    const {job, key = ''} = read(listed) ?? {}
    return job && {job, onResult: (result) => settle(listed.page, {...result, key})}
  })
}
