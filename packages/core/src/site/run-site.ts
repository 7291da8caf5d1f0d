import path from 'node:path'
import {isPageName, type Page} from '../page/input/find-pages.ts'
import type {Notice} from '../report/report.ts'
import {digest} from '../support/digest.ts'
import type {RunCache} from './cache/run-cache.ts'
import {openCache} from './cache/run-cache.ts'
import {listPages} from './list-pages.ts'
import type {Project} from './project.ts'
import {scanPages} from './scan-pages.ts'
import {type Locate, SiteCheck, type SiteResult} from './site-check.ts'
import {siteFolderOf} from './site-folder.ts'
import {sourceScope} from './source-scope.ts'
import type {SourceScope} from './sources/source-index.ts'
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
  /** Told before the first page is read roughly how many bytes they all have. */
  onSize?(bytes: number): void
  onProgress?(done: number, total: number): void
}

/** Reads a site's pages, up to the point at which triage can start. */
export async function scanSite(
  inputs: readonly (string | Page)[],
  project: Project,
  cache: RunCache,
  {onProgress, onSize, siteFolder}: RunExtras = {}
): Promise<{site: SiteCheck; pageKeys: string[]}> {
  const site = new SiteCheck(project)
  const pages = listPages(inputs, project, siteFolder)
  onSize?.(bytesIn(pages.map(({found}) => found)))
  return {site, pageKeys: await scanPages(pages, project, cache.pages, site, onProgress)}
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
  const cache = openCache(project.settings, project.catalog)
  const {site, pageKeys} = await scanSite(inputs, project, cache, extras)
  for (const notice of extras.notices ?? []) site.addNotice(notice)
  const sources = scope.folders.length > 0 ? await import('./sources/locate.ts') : undefined
  const locate: Locate | undefined = sources && ((rulings) => sources.locateSources(rulings, scope))
  const result = site.finish(await decideOnce(site, pageKeys, project, cache), locate)
  cache.save()
  return {...result, scope}
}
