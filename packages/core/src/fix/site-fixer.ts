import path from 'node:path'
import type {Settings} from '../options/settings.ts'
import type {SiteResult} from '../run/check-site.ts'
import {SourceFiles} from '../site/locate/source-files.ts'
import {lazy} from '../support/lazy.ts'
import {isSure, requestsFor} from './fix-request.ts'
import {Fixer} from './fixer.ts'
import {objectionsOfOtherPages} from './other-pages.ts'

/** A fixer for the problems of a check, which minds the site's other pages. */
export function fixerForSite({allProblems, scope}: SiteResult, settings: Settings, pageFiles: string[]): Fixer {
  const pages = lazy(() => new SourceFiles().read(pageFiles))
  const checked = allProblems.some(({document}) => document.kind === 'page') ? pages : () => []
  return new Fixer({settings, scope, pages, objectionOfOtherPages: objectionsOfOtherPages(checked, allProblems)})
}

/** How many typos `fix --write` would correct. */
export function countWritable(result: SiteResult, settings: Settings): number {
  const pageFiles = result.documents.flatMap(({kind, path: file}) => (kind === 'page' ? path.resolve(file) : []))
  const requests = requestsFor(result.problems).filter((each) => isSure(each) && each.problems[0].rule === 'typo')
  const edits = fixerForSite(result, settings, pageFiles).propose(requests)
  const written = requests.filter((_, index) => typeof edits[index] !== 'string')
  return new Set(written.map(({problems: [{observation}]}) => `${observation.lang} ${observation.word}`)).size
}
