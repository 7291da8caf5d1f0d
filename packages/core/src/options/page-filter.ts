import {matcher} from './globs.ts'
import type {Settings} from './settings.ts'

/** What `include` and `exclude` say of a path within the site. */
export interface PageFilter {
  isIncluded(path: string): boolean
  isExcluded(path: string): boolean
}

export function createPageFilter({include, exclude}: Settings): PageFilter {
  const [included, isExcluded] = [include && matcher(include), matcher(exclude)]
  return {isIncluded: (path) => (included?.(path) ?? true) && !isExcluded(path), isExcluded}
}
