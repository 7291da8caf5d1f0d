import path from 'node:path'
import {onDemandNotices} from '@langspell/core/host'
import {pagesIn} from '../built-pages.ts'
import {type Framework, isFirstSight} from './framework.ts'

interface Builder {
  routes: {id: string; prerender: boolean | 'auto'; page: {methods: string[]}}[]
  writeClient(folder: string): unknown
  writePrerendered(folder: string): unknown
}

interface KitOptions {
  outDir: string
  adapter?: {adapt(builder: Builder): unknown}
}

/** SvelteKit prerenders after Vite's bundles, and its adapter then puts the pages where it likes. */
export const svelteKit: Framework = ({plugins, root}, check) => {
  const options = plugins.find(({name}) => name === 'vite-plugin-sveltekit-setup')?.api?.options
  const {adapter, outDir}: Partial<KitOptions> = options?.kit ?? options ?? {}
  if (!adapter || !outDir) return false
  if (!isFirstSight(adapter)) return true

  const adapt = adapter.adapt.bind(adapter)
  adapter.adapt = async (builder) => {
    const written = new Set<string>()
    for (const name of ['writeClient', 'writePrerendered'] as const) {
      const write = builder[name].bind(builder)
      builder[name] = (folder) => written.add(path.resolve(folder)) && write(folder)
    }
    await adapt(builder)
    const staged = ['client', 'prerendered/pages'].map((folder) => path.resolve(root, outDir, 'output', folder))
    const outputFolders = written.size > 0 ? [...written] : staged
    const onDemand = builder.routes
      .filter(({page, prerender}) => page.methods.length > 0 && !prerender)
      .map(({id}) => id)
    const sourceOf = (page: string): string =>
      path.join(root, 'src/routes', page.replace(/(?:^|\/)index\.html$|\.html$/, ''), '+page.svelte')
    await check({
      pages: outputFolders.flatMap((folder) => pagesIn(folder, sourceOf)),
      outputFolders,
      notices: onDemandNotices(onDemand, 'vite dev')
    })
  }
  return true
}
