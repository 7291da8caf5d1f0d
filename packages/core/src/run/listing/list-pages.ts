import path from 'node:path'
import {createDocument, type Document} from '../../documents/document.ts'
import {type FoundPage, findPages, type Page} from '../../documents/find-pages.ts'
import {groupBy} from '../../support/collections.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath, isAddress, isInside, relativePath} from '../../support/paths.ts'
import type {Project} from '../project.ts'
import {siteFolderOf} from './site-folder.ts'

function asDocument(page: FoundPage, isBackground = false): Document {
  const name = isAddress(page.file) ? page.file : displayPath(path.resolve(page.file))
  return createDocument({
    kind: 'page',
    path: name,
    value: page.content,
    data: {contentLanguage: page.contentLanguage},
    sitePath: (page.path ?? name).replaceAll(path.sep, '/').replace(/^\/+/, ''),
    source: page.source && path.resolve(page.source),
    fault: page.fault,
    isBackground
  })
}

/** A page that is named by itself keeps its path within its site, and brings the rest of the site as background. */
function withTheirSites(files: string[], home: string, siteFolder: string | undefined): Document[] {
  const outside = siteFolder && files.find((file) => !isInside(siteFolder, file))
  if (outside)
    throw new LangspellError(
      `Cannot check ${displayPath(outside)}: it is not in the site's folder, ${displayPath(siteFolder)}`
    )
  const bySite = [...groupBy(files, (file) => siteFolder ?? siteFolderOf(file, false, home))]
  return [
    ...bySite.flatMap(([site, named]) => named.map((file) => asDocument({file, path: relativePath(site, file)}))),
    ...bySite.flatMap(([site]) => findPages(site).map((page) => asDocument(page, true)))
  ]
}

/** The pages of some folders and files, once each, without those that the options leave out; and the paths of them all. */
export function listPages(
  inputs: readonly (string | Page)[],
  {settings, filter}: Project,
  siteFolder?: string
): {pages: Document[]; paths: string[]} {
  const files: string[] = []
  const whole = inputs.flatMap((input): FoundPage[] => {
    if (typeof input !== 'string') return [input]
    const found = findPages(input)
    if (found[0]?.file !== path.resolve(input) || found[0].fault) return found
    files.push(found[0].file)
    return []
  })
  const all = [...whole.map((page) => asDocument(page)), ...withTheirSites(files, settings.home, siteFolder)]
  const included = all.filter(({sitePath}) => filter.isIncluded(sitePath))
  const pages = [...groupBy(included, (page) => page.path).values()].map(([first]) => first)
  return {pages: pages.every(({isBackground}) => isBackground) ? [] : pages, paths: all.map(({sitePath}) => sitePath)}
}
