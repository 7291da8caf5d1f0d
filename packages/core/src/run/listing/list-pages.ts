import path from 'node:path'
import type {FoundPage, Page} from '../../documents/find-pages.ts'
import {findPages} from '../../documents/find-pages.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath, isAddress, isInside, relativePath} from '../../support/paths.ts'
import type {PageRef} from '../../types/problem.ts'
import type {Project} from '../project.ts'
import {siteFolderOf} from './site-folder.ts'

export interface ListedPage {
  found: FoundPage
  page: PageRef
  /** Of text that nothing else gives a language, in place of `defaultLanguage`. */
  language?: string
}

/** A page that is named by itself keeps its path within its site, and brings the rest of the site as background. */
function withTheirSites(
  files: string[],
  {settings}: Project,
  siteFolder: string | undefined
): (FoundPage & {isBackground?: boolean})[] {
  const siteOf = (file: string): string => {
    if (siteFolder && !isInside(siteFolder, file))
      throw new LangspellError(
        `Cannot check ${displayPath(file)}: it is not in the site's folder, ${displayPath(siteFolder)}`
      )
    return siteFolder ?? siteFolderOf(file, false, settings.home)
  }
  const bySite = [...groupBy(files, siteOf)]
  return [
    ...bySite.flatMap(([site, named]) => named.map((file) => ({file, path: relativePath(site, file)}))),
    ...bySite.flatMap(([site]) => findPages(site).map((page) => ({...page, isBackground: true})))
  ]
}

/** The pages of some folders and files, once each, without those that the options leave out. `seenPaths` gets those too. */
export function listPages(
  inputs: readonly (string | Page)[],
  project: Project,
  siteFolder?: string,
  seenPaths: string[] = []
): ListedPage[] {
  const files: string[] = []
  const whole = inputs.flatMap((input): FoundPage[] => {
    if (typeof input !== 'string') return [input]
    const found = findPages(input)
    if (found[0]?.file !== path.resolve(input) || found[0].fault) return found
    files.push(found[0].file)
    return []
  })
  const pages = new Map<string, ListedPage>()
  for (const {isBackground, ...found} of [
    ...whole.map((page) => ({...page, isBackground: false})),
    ...withTheirSites(files, project, siteFolder)
  ]) {
    const file = isAddress(found.file) ? found.file : displayPath(path.resolve(found.file))
    const page = {
      file,
      path: (found.path ?? file).replaceAll(path.sep, '/').replace(/^\/+/, ''),
      source: found.source && path.resolve(found.source),
      kind: found.kind,
      isBackground
    }
    seenPaths.push(page.path)
    if (project.rules.isIncluded(page.path) && !pages.has(file)) pages.set(file, {found, page})
  }
  const listed = [...pages.values()]
  // In the order of a run over the whole site, so that both use the same cached batches.
  return files.length === 0
    ? listed
    : listed.some(({page}) => !page.isBackground)
      ? listed.sort((a, b) => compareText(a.page.file.replaceAll('/', '\0'), b.page.file.replaceAll('/', '\0')))
      : []
}

/** Source files as pages. `language` is the site's, which a translation does not take. */
export function listDocuments(
  found: (FoundPage & {isBackground?: boolean})[],
  {rules}: Project,
  language?: string
): ListedPage[] {
  return [...new Map(found.map((each) => [each.file, each])).values()]
    .filter((each) => !rules.isExcluded(each.path!))
    .map((each) => {
      const {file, path, kind, family, isBackground} = each
      return {
        found: each,
        page: {file: displayPath(file), path: path!, kind, family, isBackground},
        language: kind === 'components' ? language : undefined
      }
    })
}
