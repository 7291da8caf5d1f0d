import type {Settings} from '../../options/settings.ts'
import {load} from '../../support/assets.ts'
import type {LanguageHints} from './resolve.ts'

export interface PageRules {
  /** Whether `include` and `exclude` let a page through. */
  isIncluded(path: string): boolean
  hintsFor(path: string, header?: string): LanguageHints
}

/** A glob also matches everything below a folder that it names, so `de` means `de/**`. */
function matcher(globs: readonly string[]): (path: string) => boolean {
  const cleaned = globs.map(
    (glob) =>
      glob
        .trim()
        .replace(/^(!?)\.?\/+/, '$1')
        .replace(/\/+$/, '') || '**'
  )
  const anyOf = (list: string[]): ((path: string) => boolean) =>
    list.length === 0
      ? () => false
      : load<typeof import('picomatch')>('picomatch')(
          list.flatMap((glob) => [glob, `${glob}/**`]),
          {dot: true}
        )
  const wanted = cleaned.filter((glob) => !/^!(?!\()/.test(glob))
  const negated = cleaned.filter((glob) => !wanted.includes(glob)).map((glob) => glob.slice(1))
  const [isWanted, isNegated] = [anyOf(wanted.length === 0 && negated.length > 0 ? ['**'] : wanted), anyOf(negated)]
  return (path) => isWanted(path) && !isNegated(path)
}

/** Applies the options that go by a page's path within its site. */
export function createPageRules({include, exclude, pageLanguages, defaultLanguage}: Settings): PageRules {
  const [included, excluded] = [include && matcher(include), matcher(exclude)]
  const languages = pageLanguages.map(([glob, tag]) => ({matches: matcher([glob]), tag}))
  return {
    isIncluded: (path) => (included?.(path) ?? true) && !excluded(path),
    hintsFor: (path, header) => ({
      header,
      pageLanguages: languages.find(({matches}) => matches(path))?.tag,
      defaultLanguage
    })
  }
}
