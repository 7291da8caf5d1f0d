import {existsSync} from 'node:fs'
import path from 'node:path'
import {findPages, isPageName, type Page} from '@langspell/core/host'
import type {ResolvedConfig} from 'vite'

/** What Rollup's and Rolldown's bundles have in common. */
export type Bundle = Record<
  string,
  {
    type: string
    source?: string | Uint8Array
    originalFileNames?: readonly string[]
    moduleIds?: string[]
    modules?: object
  }
>

function sourceOf(page: string, bundle: Bundle, {root, publicDir}: ResolvedConfig): string {
  const asset = bundle[page]
  return asset ? path.resolve(root, asset.originalFileNames?.[0] ?? page) : path.resolve(publicDir || root, page)
}

/** The pages in a folder, which need not exist. A source is named only if it is there. */
export function pagesIn(folder: string, sourceFor?: (page: string) => string): Page[] {
  return (existsSync(folder) ? findPages(folder) : []).map((page) => {
    const source = sourceFor?.(page.path!)
    return source && existsSync(source) ? {...page, source} : page
  })
}

/** No hook sees every page, but the output folder has them all, as other plugins left them. */
export function writtenPages(outDir: string, bundle: Bundle, config: ResolvedConfig): Page[] {
  return pagesIn(outDir, (page) => sourceOf(page, bundle, config))
}

/** With `build.write: false`, the pages of the bundle and those that would have been copied. */
export function unwrittenPages(outDir: string, bundle: Bundle, config: ResolvedConfig): Page[] {
  const entries = Object.keys(bundle).filter(isPageName)
  const copied = config.build.copyPublicDir && existsSync(config.publicDir) ? findPages(config.publicDir) : []
  return [
    ...entries.map((page) => ({
      file: path.join(outDir, page),
      path: page,
      content: bundle[page]!.source,
      source: sourceOf(page, bundle, config)
    })),
    ...copied.map((page) => ({...page, source: page.file}))
  ]
}
