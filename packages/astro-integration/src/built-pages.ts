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
  const routeOf = new Map(
    routes.flatMap((route) => (assets.get(route.pattern) ?? []).map((url) => [fileURLToPath(url), route]))
  )
  return (existsSync(dir) ? findPages(fileURLToPath(dir)) : []).map((page) => {
    const route = routeOf.get(page.file)
    const copied = [path.join(fileURLToPath(config.publicDir), page.path!)].find((file) => existsSync(file))
    const address = `/${page.path!.replace(/(?:^|\/)index\.html$|\.html$/, '')}`
    const isOwn = route
      ? route.type !== 'fallback' && [address, `${address}/`].some((each) => route.patternRegex.test(each))
      : copied
    const source = route ? path.resolve(fileURLToPath(config.root), route.entrypoint) : copied
    // Any other page is a copy of another locale's, made for want of a translation.
    return {...page, source, contentLanguage: isOwn ? undefined : fallbackLanguage(page.path!, config)}
  })
}

export function onDemandRoutes(routes: IntegrationResolvedRoute[]): string[] {
  return routes
    .filter(({type, origin, isPrerendered}) => type === 'page' && origin !== 'internal' && !isPrerendered)
    .map(({pattern}) => pattern)
}
