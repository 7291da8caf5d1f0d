// Whether a word is a typo depends on the whole site, so a check of a few source files takes in the rest as evidence.

import path from 'node:path'
import type {Document} from '../documents/document.ts'
import {isInProject} from '../options/project-folders.ts'
import type {RestOfSite} from '../site/collect.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {ownSource} from '../site/locate/own-source.ts'
import {sourceFile} from '../site/locate/source-files.ts'
import {isInside} from '../support/paths.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Scan, Scanned} from '../types/scan.ts'
import type {LastRun} from './cache/last-run.ts'
import {unpack} from './cache/packed-scan.ts'
import {readSlot} from './cache/stored-scans.ts'
import {asMarkdown, isMarkdownName} from './listing/find-source-files.ts'
import {listPages} from './listing/list-pages.ts'
import {usualOutputIn} from './listing/site-folder.ts'
import type {Project} from './project.ts'
import {scanAll} from './scan-all.ts'

/** More documents than this add little evidence, and would hold up a commit. */
const maxDocuments = 500

/** The cached scans of the last build, without the pages that the named files are the newer sources of. */
function ofLastBuild(named: Document[], isWanted: (lang: string) => boolean, last: LastRun, {cache}: Project): Scan[] {
  const scans = cache.scans && {...cache.scans, languageKey: last.languageKey ?? ''}
  const sources = named.map((document) => sourceFile(path.resolve(document.path), ''))
  return last.documents
    .filter((each) => each.languages.some(isWanted))
    .filter((each) => !named.some(({path}) => path === each.path) && !ownSource(each, sources))
    .flatMap(({path, key, turnedOff = []}) => {
      const stored = scans && readSlot(path, scans)
      const scan = stored?.key === key && unpack(stored.packed).scan
      return scan ? {...scan, observations: scan.observations.filter((_, index) => !turnedOff.includes(index))} : []
    })
}

/** The project's other Markdown files, or if it has none its built pages. */
function otherDocuments(named: Document[], isWanted: (lang: string) => boolean, project: Project): Document[] {
  const {settings, resolver, filter} = project
  const markdown = listSources({folders: [settings.root], excluded: []})
    .filter(isMarkdownName)
    .map((file) => asMarkdown(file, settings))
    .filter((each) => !named.some(({path}) => path === each.path) && !filter.isExcluded(each.sitePath))
  const output = markdown.length === 0 && usualOutputIn(settings.root)
  if (output) return listPages([output], project).pages
  return markdown.filter((each) => {
    const {tag} = resolver.ofDocument(undefined, {...each, siteLanguage: each.siteLanguage ?? each.folderLanguage})
    return tag === undefined || isWanted(tag)
  })
}

/** What is known of the site that some source files belong to, in their languages. */
export async function restOfSiteFor(scanned: Scanned[], project: Project): Promise<RestOfSite> {
  const {root, configFile} = project.settings
  const named = scanned.map(({document}) => document)
  const doubted = scanned.flatMap(({scan}) => scan.observations).filter(({type}) => type !== 'paragraph')
  const languages = new Set(doubted.map(({lang}) => primaryLanguage(lang)))
  const isWanted = (lang: string): boolean => languages.has(primaryLanguage(lang))
  const isProject = configFile !== undefined || isInProject(root)
  if (languages.size === 0 || !isProject || !named.some((each) => isInside(root, path.resolve(each.path)))) return {}

  const last = project.cache.lastRun?.read()
  const built = last ? ofLastBuild(named, isWanted, last, project) : []
  if (built.length > 0) return {scans: built}
  const documents = otherDocuments(named, isWanted, project).slice(0, maxDocuments)
  return {scans: (await scanAll(documents, project)).scanned.map(({scan}) => scan)}
}
