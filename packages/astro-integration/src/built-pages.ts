import {existsSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {findPages, type Notice, type Page} from '@langspell/core/host'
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

export function onDemandNotices(routes: IntegrationResolvedRoute[]): Notice[] {
  const patterns = routes
    .filter(({type, origin, isPrerendered}) => type === 'page' && origin !== 'internal' && !isPrerendered)
    .map(({pattern}) => pattern)
  if (patterns.length === 0) return []
  const amount = patterns.length === 1 ? '1 on-demand route has' : `${patterns.length} on-demand routes have`
  const sample = patterns.sort().slice(0, 5).join(', ') + (patterns.length > 5 ? ', …' : '')
  return [
    {
      rule: 'unchecked-routes',
      message: `${amount} no built HTML and could not be checked: ${sample}. The overlay in \`astro dev\` checks such pages.`
    }
  ]
}
