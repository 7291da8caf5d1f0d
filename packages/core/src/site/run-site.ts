import path from 'node:path'
import {startEngines} from '../languages/dictionaries/engines.ts'
import {type FoundPage, findPages, type Page} from '../page/input/find-pages.ts'
import type {Notice} from '../report/report.ts'
import {displayPath} from '../support/paths.ts'
import type {RunCache} from './cache/run-cache.ts'
import {openCache} from './cache/run-cache.ts'
import type {Project} from './project.ts'
import {type ListedPage, scanPages} from './scan-pages.ts'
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

/** Reads a site's pages, up to the point at which triage can start. */
export async function scanSite(
  inputs: readonly (string | Page)[],
  project: Project,
  cache: RunCache,
  onProgress?: RunExtras['onProgress']
): Promise<SiteCheck> {
  const site = new SiteCheck(project)
  await scanPages(listPages(inputs, project), project, cache.pages, site, onProgress)
  if (site.needsHunspell()) await startEngines()
  return site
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
  const site = await scanSite(inputs, project, cache, extras.onProgress)
  for (const notice of extras.notices ?? []) site.addNotice(notice)
  const sources = scope.folders.length > 0 ? await import('./sources/locate.ts') : undefined
  const locate: Locate | undefined = sources && ((rulings) => sources.locateSources(rulings, scope))
  const result = site.finish(cache.memo, locate)
  cache.save()
  return result
}
