import path from 'node:path'
import {isPageName, type Page} from '../page/input/find-pages.ts'
import type {Notice} from '../report/report.ts'
import {digest} from '../support/digest.ts'
import type {RunCache} from './cache/run-cache.ts'
import {openCache} from './cache/run-cache.ts'
import {listPages} from './list-pages.ts'
import {listSources} from './locate/list-sources.ts'
import {locateSources} from './locate/locate.ts'
import {type SourceScope, sourceScope} from './locate/scope.ts'
import {SourceFiles} from './locate/source-files.ts'
import type {Project} from './project.ts'
import type {Rehearsed} from './rehearsal.ts'
import {scanPages} from './scan-pages.ts'
import {type Locator, SiteCheck, type SiteResult} from './site-check.ts'
import {siteFolderOf} from './site-folder.ts'
import type {WordDecisions} from './triage/triage.ts'
import {bytesIn} from './workload.ts'

/** Folders and files by their paths, and pages in memory. */
export type SiteInput = string | Page | readonly (string | Page)[]

/** What a host or the command knows beyond the options. */
export interface RunExtras {
  /** Where sources are, unless the `source` option says. */
  sourceFolders?: string[]
  /** Where built pages are, which is no place for sources. */
  outputFolders?: string[]
  /** The site that pages named one by one belong to. Without it, that is inferred. */
  siteFolder?: string
  notices?: Notice[]
  rehearsed?: Rehearsed
  /** The findings whose source line is wanted. @default all */
  pick?: Locator['pick']
  /** Told before the first page is read roughly how many bytes they all have. */
  onSize?(bytes: number): void
  onProgress?(done: number, total: number): void
}

/** Reads a site's pages, up to the point at which triage can start. */
export async function scanSite(
  inputs: readonly (string | Page)[],
  project: Project,
  cache: RunCache,
  {onProgress, onSize, siteFolder, rehearsed}: RunExtras = {}
): Promise<{site: SiteCheck; pageKeys: string[]}> {
  const site = new SiteCheck(project)
  const pages = listPages(inputs, project, siteFolder)
  onSize?.(bytesIn(pages.map(({found}) => found)))
  return {site, pageKeys: await scanPages(pages, project, cache.pages, site, onProgress, rehearsed?.queue)}
}

/** Triage, unless the last run had the same pages, lists and options. */
async function decideOnce(
  site: SiteCheck,
  pageKeys: string[],
  {settings, lists, spellers}: Project,
  cache: RunCache
): Promise<WordDecisions> {
  const inputs = digest(
    pageKeys.sort().join(),
    JSON.stringify([settings.suggestUnknown, lists.all.map(({tag, entries}) => [tag, entries])])
  )
  const known = cache.pages && cache.lastRun?.decisions(inputs)
  if (known) return known
  await spellers.start()
  const decisions = site.decide(cache.memo)
  if (pageKeys.length > 0) cache.lastRun?.save(inputs, decisions, site.vocabulary.toVocabulary())
  return decisions
}

/** Checks a site from its pages to its report. */
export async function runSite(
  input: SiteInput,
  project: Project,
  extras: RunExtras = {}
): Promise<SiteResult & {scope: SourceScope}> {
  const inputs = [input].flat() as (string | Page)[]
  const checkedFolders = inputs
    .filter((each) => typeof each === 'string')
    .map((each) => path.resolve(each))
    .flatMap((each) =>
      isPageName(each) ? [each, extras.siteFolder ?? siteFolderOf(each, false, project.settings.home)] : each
    )
  const scope = sourceScope(project.settings, {
    folders: extras.sourceFolders,
    excluded: [...checkedFolders, ...(extras.outputFolders ?? [])]
  })
  const cache = extras.rehearsed?.cache ?? openCache(project.settings, project.catalog)
  const {site, pageKeys} = await scanSite(inputs, project, cache, extras)
  for (const notice of extras.notices ?? []) site.addNotice(notice)
  const locator: Locator = {
    pick: extras.pick,
    locate: (rulings) =>
      locateSources(
        rulings,
        (extras.rehearsed?.sources ?? new SourceFiles()).read(listSources(scope)),
        project.settings.home,
        cache.memo
      )
  }
  const result = site.finish(
    await decideOnce(site, pageKeys, project, cache),
    scope.folders.length > 0 ? locator : undefined
  )
  cache.save()
  return {...result, scope}
}
