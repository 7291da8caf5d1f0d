import {VFile} from 'vfile'
import type {Page} from '../documents/find-pages.ts'
import {reportingTo} from '../grammar/service.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings} from '../options/settings.ts'
import {findBase} from '../site/changes/git.ts'
import {searchIn} from '../site/locate/locate.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import type {SourceFile} from '../site/locate/source-files.ts'
import {addNotices} from '../site/messages.ts'
import {ensure} from '../support/lazy.ts'
import type {Notice, Report} from '../types/report.ts'
import {type CheckContext, type CheckResult, check} from './check.ts'
import {builtFoldersOf, expanded, isPartOfSite, namesSourceFile} from './listing/inputs.ts'
import {openProject, type Project} from './project.ts'
import {restOfSiteFor} from './rest-of-site.ts'
import {type ListingExtras, scanInputs} from './scan-inputs.ts'

/** Folders and files by their paths, running sites by their addresses, and pages in memory. */
export type SiteInput = string | Page | readonly (string | Page)[]

/** What a host or the command knows beyond the options. */
export interface RunExtras extends ListingExtras, Pick<CheckContext, 'defersSources'> {
  /** Where sources are, unless the `source` option says. */
  sourceFolders?: string[]
  notices?: Notice[]
}

export interface SiteResult extends CheckResult {
  scope: SourceScope
  /** The files in that scope. */
  sources(): SourceFile[]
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
  const scans = await scanInputs(inputs, project, extras)
  const notices = [...scans.notices, ...(extras.notices ?? [])]
  const {onProgress, defersSources} = extras
  const grammar = project.grammar && reportingTo(project.grammar, (done, total) => onProgress?.(done, total, 'grammar'))
  const context = {
    sources: searchIn(scope, settings.home),
    defersSources,
    base,
    restOfSite: restOfSiteOf(inputs, project, extras)
  }
  return {
    ...(await check({...scans, notices}, {...project, grammar}, context)),
    scope,
    sources: context.sources.sources
  }
}

/** Checks folders, files or pages in memory, and gives the report. It prints nothing, and findings never make it throw. */
export async function checkSite(input: SiteInput, options: Options = {}): Promise<Report> {
  return (await checkInput(input, await openProject(await loadSettings(options)))).report
}

/** The same, but gives a vfile for each document, with its messages. A notice that names no document is on the first. */
export async function checkFiles(input: SiteInput, options: Options = {}): Promise<VFile[]> {
  const settings = await loadSettings(options)
  const {documents, report} = await checkInput(input, await openProject(settings))
  const files = new Map<string, VFile>(documents.flatMap((each) => (each.isBackground ? [] : [[each.path, each]])))
  const [first = 'the site'] = files.keys()
  addNotices(report, (path = first) => ensure(files, path, () => new VFile({path})), settings.failOn)
  return [...files.values()]
}
