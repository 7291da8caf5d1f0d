import {existsSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {findPages, type Page} from '@langspell/core/host'
import type {AstroConfig, IntegrationResolvedRoute} from 'astro'
import {fallbackLanguage} from './locales.ts'

/** Astro's lists leave out `public/`, so the folder is walked, and the lists only name each page's source. */
export function builtPages(
  dir: URL,
  assets: Map<string, URL[]>,
  routes: IntegrationResolvedRoute[],
  config: AstroConfig
): Page[] {
  const sources = new Map(
    routes
      .filter(({type}) => type !== 'fallback')
      .flatMap(({pattern, entrypoint}) =>
        (assets.get(pattern) ?? []).map((url) => [
          fileURLToPath(url),
          path.resolve(fileURLToPath(config.root), entrypoint)
        ])
      )
  )
  const pages = existsSync(dir) ? findPages(fileURLToPath(dir)) : []
  return pages.map((page) => {
    const source =
      sources.get(page.file) ??
      [path.join(fileURLToPath(config.publicDir), page.path!)].find((file) => existsSync(file))
    // A page that comes from no route and no file is a copy of another locale's, made for want of a translation.
    return source ? {...page, source} : {...page, contentLanguage: fallbackLanguage(page.path!, config)}
  })
}

export function onDemandRoutes(routes: IntegrationResolvedRoute[]): string[] {
  return routes
    .filter(({type, origin, isPrerendered}) => type === 'page' && origin !== 'internal' && !isPrerendered)
    .map(({pattern}) => pattern)
}
