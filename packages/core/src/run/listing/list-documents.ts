import {existsSync, statSync} from 'node:fs'
import path from 'node:path'
import {isPageName, type Page} from '../../documents/find-pages.ts'
import {isNegation, matcher, tidyGlob} from '../../options/globs.ts'
import {SiteCheck} from '../../site/site-check.ts'
import {load} from '../../support/assets.ts'
import {isAddress} from '../../support/paths.ts'
import type {Notice} from '../../types/report.ts'
import {noteBatches} from '../cache/page-batch.ts'
import type {RunCache} from '../cache/run-cache.ts'
import type {Project} from '../project.ts'
import {type ScanRun, scanPages} from '../scan-all.ts'
import {JobQueue} from '../workers/job-queue.ts'
import {languageOfEntry} from './app-entry.ts'
import {type App, findDocuments, namedDocuments, unmatchedDocumentGlobs} from './find-source-files.ts'
import {listDocuments, listPages} from './list-pages.ts'

export interface ReadExtras {
  /** Where built pages are, which is no place for sources. */
  outputFolders?: string[]
  /** The site that pages named one by one belong to. Without it, that is inferred. */
  siteFolder?: string
  /** If the pages are shells, check this app's components and translations. */
  app?: App
  onProgress?(done: number, total: number): void
}

/** A file that is named to be checked, and is not a built page. */
export function isSourceFile(input: string | Page): boolean {
  return (
    typeof input === 'string' &&
    !isAddress(input) &&
    !isPageName(input) &&
    statSync(input, {throwIfNoEntry: false})?.isFile() === true
  )
}

/** Windows's shells, and quotes, leave a glob for the command to expand. */
export function expanded(input: string | Page): (string | Page)[] {
  if (typeof input !== 'string' || isAddress(input) || !input.includes('*') || existsSync(input)) return [input]
  const files = load<typeof import('tinyglobby')>('tinyglobby').globSync(
    path.isAbsolute(input) ? input : tidyGlob(input),
    {ignore: '**/node_modules'}
  )
  return files.length > 0 ? files.sort() : [input]
}

function unmatchedGlob([option, glob]: [string, string]): Notice {
  const from =
    option === 'translations' || option === 'components' ? "the config's folder" : 'the folder of built pages'
  return {
    rule: 'unmatched-glob',
    message: `\`${glob}\` in \`${option}\` matches nothing. Such a glob starts at ${from}.`
  }
}

/** Reads a site's pages, and then its translations and components, up to the point at which triage can start. */
export async function scanSite(
  inputs: readonly (string | Page)[],
  project: Project,
  cache: RunCache,
  {onProgress, siteFolder, outputFolders = [], app, queue: warmQueue}: ReadExtras & {queue?: JobQueue} = {}
): Promise<{site: SiteCheck; pageKeys: string[]}> {
  const {settings, dictionaries, rules} = project
  const site = new SiteCheck(project)
  const named = inputs.filter(isSourceFile).map((file) => path.resolve(String(file)))
  const built: (string | Page)[] = []
  const seenPaths: string[] = []
  const isExcluded = (page: string): boolean => {
    seenPaths.push(page)
    return rules.isExcluded(page)
  }
  for (const input of inputs.filter((each) => !isSourceFile(each))) {
    if (typeof input !== 'string' || !isAddress(input)) built.push(input)
    else {
      const {pages, notices, deadLinks} = await (await import('../crawl/crawl.ts')).crawl(
        input,
        settings.crawl,
        isExcluded,
        onProgress
      )
      built.push(...pages)
      for (const notice of notices) site.addNotice(notice)
      site.coverage.addDeadLinks(deadLinks)
    }
  }
  const pages = listPages(built, project, siteFolder, seenPaths)

  const queue = warmQueue ?? new JobQueue({settings: settings.page, dictionaries}, 0)
  const run: ScanRun = {project, cache: cache.pages, site, queue, onProgress, keys: [], batches: []}
  try {
    await scanPages(pages, run)
    const isWhole = named.length === 0 && built.every((input) => typeof input !== 'string' || !isPageName(input))
    const outputs = [
      ...outputFolders,
      ...built.filter((input) => typeof input === 'string').map((folder) => path.resolve(folder))
    ]
    const found = isWhole
      ? findDocuments(settings, outputs, site.coverage.shells.length > 0 ? app : undefined)
      : namedDocuments(named, settings)
    const ofShell = site.coverage.shellLanguage()
    const documents = listDocuments(
      found,
      project,
      ofShell ??
        settings.defaultLanguage ??
        site.coverage.mainLanguage() ??
        (found.length > 0 ? languageOfEntry(settings.root) : undefined)
    )
    await scanPages(documents, run)
    const checked = new Set(documents.map(({found}) => found.file))
    site.coverage.addSkipped(named.filter((file) => !checked.has(file)).length)
    site.compareTranslations()
    const paths = [...seenPaths, ...found.map((each) => each.path!)]
    const unmatched = settings.pageGlobs.filter(([, glob]) => !isNegation(glob) && !paths.some(matcher([glob])))
    for (const each of isWhole && paths.length > 0 ? [...unmatched, ...unmatchedDocumentGlobs(settings)] : [])
      site.addNotice(unmatchedGlob(each))
  } finally {
    queue.close()
  }
  if (cache.pages && run.batches.length > 0) noteBatches(cache.pages, run.batches)
  if (queue.workerFault)
    site.addNotice({
      rule: 'worker-failed',
      message: `A worker thread failed (${queue.workerFault}), so the main thread took over its pages.`
    })
  return {site, pageKeys: run.keys}
}
