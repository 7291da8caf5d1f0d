import path from 'node:path'
import {isPageName, type Page} from '../documents/find-pages.ts'
import type {Rehearsed} from '../hosts/warm-up.ts'
import {readChanges} from '../site/changes/changes.ts'
import {findBase} from '../site/changes/git.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {locateSources} from '../site/locate/locate.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import {SourceFiles} from '../site/locate/source-files.ts'
import type {Locator, SiteCheck, SiteResult} from '../site/site-check.ts'
import {digest} from '../support/digest.ts'
import {isAddress} from '../support/paths.ts'
import type {WordDecisions} from '../triage/triage.ts'
import type {Notice} from '../types/report.ts'
import {openCache, type RunCache} from './cache/run-cache.ts'
import {expanded, isSourceFile, type ReadExtras, scanSite} from './listing/list-documents.ts'
import {siteFolderOf} from './listing/site-folder.ts'
import type {Project} from './project.ts'

/** Folders and files by their paths, running sites by their addresses, and pages in memory. */
export type SiteInput = string | Page | readonly (string | Page)[]

/** What a host or the command knows beyond the options. */
export interface RunExtras extends ReadExtras {
  /** Where sources are, unless the `source` option says. */
  sourceFolders?: string[]
  notices?: Notice[]
  rehearsed?: Rehearsed
  /** The findings whose source line is wanted. @default all */
  pick?: Locator['pick']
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
  const {since, root} = project.settings
  const base = since === undefined ? undefined : findBase(since, root)
  const inputs = ([input].flat() as (string | Page)[]).flatMap(expanded)
  const checkedFolders = inputs
    .filter((each) => typeof each === 'string')
    .filter((each) => !isAddress(each) && !isSourceFile(each))
    .map((each) => path.resolve(each))
    .flatMap((each) =>
      isPageName(each) ? [each, extras.siteFolder ?? siteFolderOf(each, false, project.settings.home)] : each
    )
  const scope = sourceScope(project.settings, {
    folders: extras.sourceFolders ?? (base && [root]),
    excluded: [...checkedFolders, ...(extras.outputFolders ?? [])]
  })
  const cache = extras.rehearsed?.cache ?? openCache(project.settings, project.dictionaries)
  const {site, pageKeys} = await scanSite(inputs, project, cache, {...extras, queue: extras.rehearsed?.queue})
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
    scope.folders.length > 0 ? locator : undefined,
    base && readChanges(base, project.settings, scope)
  )
  cache.save()
  return {...result, scope}
}
