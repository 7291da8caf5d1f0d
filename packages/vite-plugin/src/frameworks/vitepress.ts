import path from 'node:path'
import {pagesIn} from '../built-pages.ts'
import {type Framework, isFirstSight} from './framework.ts'

interface SiteConfig {
  srcDir: string
  outDir: string
  buildEnd?(site: SiteConfig): unknown
}

/** VitePress renders after Vite has returned, and then calls its own `buildEnd`. */
export const vitePress: Framework = (config, check) => {
  const site = (config as {vitepress?: SiteConfig}).vitepress
  if (!site || !isFirstSight(site)) return site !== undefined
  const {buildEnd} = site
  site.buildEnd = async (finished) => {
    await buildEnd?.(finished)
    const pages = pagesIn(site.outDir, (page) => path.join(site.srcDir, page.replace(/\.html$/, '.md')))
    await check({pages, outputFolders: [site.outDir]})
  }
  return true
}
