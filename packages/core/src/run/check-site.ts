import type {Page} from '../documents/find-pages.ts'
import {reportingTo} from '../grammar/service.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings} from '../options/settings.ts'
import {findBase} from '../site/changes/git.ts'
import {type SourceSearch, searchIn} from '../site/locate/locate.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import type {Notice, Report} from '../types/report.ts'
import {type CheckContext, type CheckResult, check} from './check.ts'
import {builtFoldersOf, expanded, isPartOfSite, namesSourceFile} from './listing/inputs.ts'
import {type ListingExtras, listDocuments} from './listing/list-documents.ts'
import {openProject, type Project} from './project.ts'
import {restOfSiteFor} from './rest-of-site.ts'

/** Folders and files by their paths, running sites by their addresses, and pages in memory. */
export type SiteInput = string | Page | readonly (string | Page)[]

/** What a host or the command knows beyond the options. */
export interface RunExtras extends ListingExtras, Pick<SourceSearch, 'pick'> {
  /** Where sources are, unless the `source` option says. */
  sourceFolders?: string[]
  notices?: Notice[]
}

export interface SiteResult extends CheckResult {
  scope: SourceScope
}

function restOfSiteOf(
  inputs: (string | Page)[],
  project: Project,
  {outputFolders}: RunExtras
): CheckContext['restOfSite'] {
  if (inputs.length > 0 && inputs.every(namesSourceFile)) return (scanned) => restOfSiteFor(scanned, project)
  // A host hands over all of its pages.
  const isPart = !outputFolders && inputs.length === 1 && isPartOfSite(inputs[0]!, project.settings.home)
  return isPart ? async () => ({}) : undefined
}

/** Turns what a user names into documents and the folders of their sources, and checks them. */
export async function checkInput(input: SiteInput, project: Project, extras: RunExtras = {}): Promise<SiteResult> {
  const {settings} = project
  const base = settings.since === undefined ? undefined : findBase(settings.since, settings.root)
  const inputs = ([input].flat() as (string | Page)[]).flatMap(expanded)
  const scope = sourceScope(settings, {
    folders: extras.sourceFolders ?? (base && [settings.root]),
    excluded: [...builtFoldersOf(inputs, settings.home, extras.siteFolder), ...(extras.outputFolders ?? [])]
  })
  const list = await listDocuments(inputs, project, extras)
  // With `since`, a finding's source line decides whether it is reported at all.
  const sources = {...searchIn(scope, settings.home), pick: base ? undefined : extras.pick}
  const notices = [...(list.notices ?? []), ...(extras.notices ?? [])]
  const {onProgress} = extras
  const grammar = project.grammar && reportingTo(project.grammar, (done, total) => onProgress?.(done, total, 'grammar'))
  const context = {sources, base, onProgress, restOfSite: restOfSiteOf(inputs, project, extras)}
  return {...(await check({...list, notices}, {...project, grammar}, context)), scope}
}

/** Checks folders, files or pages in memory, and gives the report. It prints nothing, and findings never make it throw. */
export async function checkSite(input: SiteInput, options: Options = {}): Promise<Report> {
  return (await checkInput(input, await openProject(await loadSettings(options)))).report
}
