import path from 'node:path'
import type {Document} from '../documents/document.ts'
import {isPageName, type Page} from '../documents/find-pages.ts'
import {isNegation, matcher} from '../options/globs.ts'
import type {Settings} from '../options/settings.ts'
import {coverageOf} from '../site/coverage.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {groupBy} from '../support/collections.ts'
import {lazy} from '../support/lazy.ts'
import {isAddress, relativePath} from '../support/paths.ts'
import type {Notice} from '../types/report.ts'
import type {Scanned, Scans} from '../types/scan.ts'
import type {Crawl} from './crawl/crawl.ts'
import {languageOfEntry} from './listing/app-entry.ts'
import {
  type App,
  findSourceFiles,
  isMarkdownName,
  namedSourceFiles,
  unmatchedSourceGlobs
} from './listing/find-source-files.ts'
import {builtAmong, namesSourceFile} from './listing/inputs.ts'
import {listPages} from './listing/list-pages.ts'
import type {Project} from './project.ts'
import {type OnProgress, scanAll} from './scan-all.ts'

export interface ListingExtras {
  /** Where built pages are, which is no place for sources. */
  outputFolders?: string[]
  /** The site that pages named one by one belong to. Without it, that is inferred. */
  siteFolder?: string
  /** If the pages are shells, check this app's components and translations. */
  app?: App
  onProgress?: OnProgress
}

function unmatchedGlobNotices(paths: string[], settings: Settings): Notice[] {
  if (paths.length === 0) return []
  const {root} = settings
  const sources = lazy(() =>
    listSources({folders: [root], excluded: []})
      .filter(isMarkdownName)
      .map((file) => relativePath(root, file))
  )
  // Such a glob may be there for the Markdown files that a commit hook names.
  const isForSources = (option: string, glob: string): boolean =>
    option !== 'include' && sources().some(matcher([glob]))
  const ofPages = settings.pageGlobs.filter(
    ([option, glob]) => !isNegation(glob) && !paths.some(matcher([glob])) && !isForSources(option, glob)
  )
  return [...ofPages, ...unmatchedSourceGlobs(settings)].map(([option, glob]) => {
    const from =
      option === 'translations' || option === 'components' ? "the config's folder" : 'the folder of built pages'
    return {
      rule: 'unmatched-glob',
      message: `\`${glob}\` in \`${option}\` matches nothing. Such a glob starts at ${from}.`
    }
  })
}

/** The source files to check beside some pages: those that were named, and for a whole site those of the options or the app. */
function sourceFilesBeside(
  pages: Scanned[],
  inputs: readonly (string | Page)[],
  pagePaths: string[],
  {settings, filter}: Project,
  {outputFolders = [], app}: ListingExtras
): {documents: Document[]; notices: Notice[]; skippedFiles: number} {
  const named = inputs.filter(namesSourceFile).map((file) => path.resolve(String(file)))
  const built = builtAmong(inputs).map((each) => path.resolve(each))
  const isWhole = inputs.length === 0 || (inputs.length > named.length && !built.some(isPageName))
  const {shells, shellLanguage, languages} = coverageOf(pages)
  const ofSite = isWhole
    ? findSourceFiles(settings, [...outputFolders, ...built], shells.length > 0 ? app : undefined)
    : {documents: [], skipped: 0}
  const found = [...ofSite.documents, ...namedSourceFiles(named, settings)]
  // Of two entries for one file, the first counts.
  const documents = [...groupBy(found, (each) => each.path).values()]
    .map(([first]) => first)
    .filter(({sitePath}) => !filter.isExcluded(sitePath))
  const ofApp = documents.filter(({kind}) => kind !== 'markdown')
  const language =
    shellLanguage ?? settings.defaultLanguage ?? languages[0]?.lang ?? (ofApp[0] && languageOfEntry(settings.root))
  for (const document of ofApp) document.siteLanguage = language
  const checked = new Set(documents.map((document) => path.resolve(document.path)))
  return {
    documents,
    notices: isWhole ? unmatchedGlobNotices([...pagePaths, ...found.map(({sitePath}) => sitePath)], settings) : [],
    skippedFiles: ofSite.skipped + named.filter((file) => !checked.has(file)).length
  }
}

/** Scans the pages of some folders, files and running sites, and then the source files. Only its pages show that a site is an app. */
export async function scanInputs(
  inputs: readonly (string | Page)[],
  project: Project,
  extras: ListingExtras
): Promise<Scans> {
  const crawls: Crawl[] = []
  const built: (string | Page)[][] = []
  for (const input of inputs.filter((each) => !namesSourceFile(each))) {
    if (typeof input === 'string' && isAddress(input)) {
      const {crawl} = await import('./crawl/crawl.ts')
      crawls.push(await crawl(input, project.settings.crawl, project.filter.isExcluded, extras.onProgress))
      built.push(crawls.at(-1)!.pages)
    } else built.push([input])
  }
  const {pages, paths} = listPages(built.flat(), project, extras.siteFolder)
  const pagePaths = [...paths, ...crawls.flatMap(({excluded}) => excluded)]
  const ofPages = await scanAll(pages, project, extras.onProgress)

  const {documents, notices, skippedFiles} = sourceFilesBeside(ofPages.scanned, inputs, pagePaths, project, extras)
  const ofSources = await scanAll(documents, project, extras.onProgress)
  const deadLinks = crawls.length > 0 ? crawls.reduce((sum, crawl) => sum + crawl.deadLinks, 0) : undefined
  return {
    scanned: [...ofPages.scanned, ...ofSources.scanned],
    notices: [ofPages, ofSources, ...crawls, {notices}].flatMap((each) => each.notices),
    unread: {deadLinks, skippedFiles}
  }
}
