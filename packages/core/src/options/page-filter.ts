import type {LanguageHints} from '../languages/resolve.ts'
import {matcher} from './globs.ts'
import type {Settings} from './settings.ts'

export interface PageRules {
  /** Whether `include` and `exclude` let a page through. */
  isIncluded(path: string): boolean
  isExcluded(path: string): boolean
  hintsFor(path: string, header?: string): LanguageHints
}

/** Applies the options that go by a page's path within its site. */
export function createPageRules({include, exclude, pageLanguages, defaultLanguage}: Settings): PageRules {
  const [included, excluded] = [include && matcher(include), matcher(exclude)]
  const languages = pageLanguages.map(([glob, tag]) => ({matches: matcher([glob]), tag}))
  return {
    isIncluded: (path) => (included?.(path) ?? true) && !excluded(path),
    isExcluded: excluded,
    hintsFor: (path, header) => ({
      header,
      pageLanguages: languages.find(({matches}) => matches(path))?.tag,
      defaultLanguage
    })
  }
}
