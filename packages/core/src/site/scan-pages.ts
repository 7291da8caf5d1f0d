import {isOwnReport, readPage} from '../page/input/read-page.ts'
import {digest} from '../support/digest.ts'
import {causeOf} from '../support/errors.ts'
import type {RunCache} from './cache/run-cache.ts'
import {pagesPerBatch, VocabularyBatch} from './cache/vocabulary-batch.ts'
import {JobQueue} from './job-queue.ts'
import type {ListedPage} from './list-pages.ts'
import type {JobResult, PageJob} from './page-job.ts'
import type {Project} from './project.ts'
import type {SiteCheck} from './site-check.ts'
import type {PageRef} from './triage/ruling.ts'
import {workersFor} from './workload.ts'

/** Gives the site check each page's scan: first those in the cache, then the rest, whose size decides on workers. Gives the pages' keys. */
export async function scanPages(
  pages: ListedPage[],
  project: Project,
  cache: RunCache['pages'],
  site: SiteCheck,
  onProgress?: (done: number, total: number) => void
): Promise<string[]> {
  const keys: string[] = []
  const {settings, catalog, rules} = project
  let done = 0

  const batches = new Map<PageRef, VocabularyBatch>()
  for (let start = 0; cache && start < pages.length; start += pagesPerBatch) {
    const members = pages.slice(start, start + pagesPerBatch).map(({page}) => page)
    const batch = new VocabularyBatch(
      cache.store,
      members.map(({file}) => file),
      (sum) => site.addVocabulary(sum)
    )
    for (const page of members) batches.set(page, batch)
  }

  function settle(page: PageRef, result: JobResult, key = ''): void {
    const batch = batches.get(page)
    if ('json' in result) {
      const [scan = '', json = ''] = result.json.split('\n')
      keys.push(key)
      site.addPage(page, JSON.parse(scan))
      if (batch) batch.add({key, json})
      else site.addVocabulary(JSON.parse(json))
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
  function read({found, page}: ListedPage): {job: PageJob; key: string} | undefined {
    try {
      const content = readPage(found)
      if (isOwnReport(content)) {
        batches.get(page)?.add()
        onProgress?.(++done, pages.length)
        return undefined
      }
      const job = {name: page.file, content, hints: rules.hintsFor(page.path, found.contentLanguage)}
      return {
        job,
        key: cache ? digest(cache.key, page.file, JSON.stringify(job.hints), typeof job.content, job.content) : ''
      }
    } catch (error) {
      settle(page, {fault: causeOf(error)})
      return undefined
    }
  }

  function isSettledFromCache(listed: ListedPage): boolean {
    if (!cache?.store.has(listed.page.file)) return false
    const key = read(listed)?.key
    const json = key && cache.store.read(listed.page.file, key)
    if (json) settle(listed.page, {json}, key)
    return key === undefined || json !== undefined
  }

  const waiting = pages.filter((listed) => !isSettledFromCache(listed))
  const workers = settings.workers === 'auto' ? workersFor(waiting.map(({found}) => found)) : settings.workers
  const queue = new JobQueue({settings: settings.page, catalog}, workers)
  try {
    await queue.runAll(waiting, (listed) => {
      const {job, key = ''} = read(listed) ?? {}
      return (
        job && {
          job,
          onResult(result) {
            if ('json' in result) cache?.store.write(listed.page.file, key, result.json)
            settle(listed.page, result, key)
          }
        }
      )
    })
  } finally {
    queue.close()
  }
  if (queue.workerFault)
    site.addNotice({
      rule: 'worker-failed',
      message: `A worker thread failed (${queue.workerFault}), so the main thread took over its pages.`
    })
  return keys
}
