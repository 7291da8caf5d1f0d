import {existsSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {findPages, type Page} from '@langspell/core/host'
import type {AstroConfig, IntegrationResolvedRoute} from 'astro'

/** Astro's lists leave out `public/`, so the folder is walked, and the lists only name each page's source. */
export function builtPages(
  dir: URL,
  assets: Map<string, URL[]>,
  routes: IntegrationResolvedRoute[],
  config: AstroConfig
): Page[] {
  const sources = new Map(
    routes.flatMap(({pattern, entrypoint}) =>
      (assets.get(pattern) ?? []).map((url) => [
        fileURLToPath(url),
        path.resolve(fileURLToPath(config.root), entrypoint)
      ])
    )
  )
  const pages = existsSync(dir) ? findPages(fileURLToPath(dir)) : []
  return pages.map((page) => ({
    ...page,
    source: sources.get(page.file) ?? path.join(fileURLToPath(config.publicDir), page.path!)
  }))
}

export function onDemandRoutes(routes: IntegrationResolvedRoute[]): string[] {
  return routes
    .filter(({type, origin, isPrerendered}) => type === 'page' && origin !== 'internal' && !isPrerendered)
    .map(({pattern}) => pattern)
}
