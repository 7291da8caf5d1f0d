import {existsSync} from 'node:fs'
import path from 'node:path'
import {findPages, isPageName, type Page} from '@langspell/core/host'
import type {ResolvedConfig} from 'vite'

/** What Rollup's and Rolldown's bundles have in common. */
export type Bundle = Record<string, {type: string; source?: string | Uint8Array; originalFileNames?: readonly string[]}>

function sourceOf(page: string, bundle: Bundle, {root, publicDir}: ResolvedConfig): string {
  const asset = bundle[page]
  return asset ? path.resolve(root, asset.originalFileNames?.[0] ?? page) : path.resolve(publicDir || root, page)
}

/** No hook sees every page, but the output folder has them all, as other plugins left them. */
export function writtenPages(outDir: string, bundle: Bundle, config: ResolvedConfig): Page[] {
  return existsSync(outDir)
    ? findPages(outDir).map((page) => ({...page, source: sourceOf(page.path!, bundle, config)}))
    : []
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
