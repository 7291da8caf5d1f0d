import {type Options, prepareBuild, reportBuild, warmUp} from '@langspell/core/host'
import type {Plugin} from 'vite'
import {pagesIn} from './built-pages.ts'
import {overlayHooks} from './overlay-hooks.ts'

/** The parts of Nuxt that are used here. Nuxt itself is never imported. */
interface Nuxt {
  options: {rootDir: string; dev: boolean; _prepare?: boolean; vite: {plugins?: unknown[]}}
  hook(name: 'nitro:init', listener: (nitro: {options: {output: {dir: string; publicDir: string}}}) => void): void
  hook(name: 'build:before' | 'build:done', listener: () => unknown): void
}

/** The Nuxt module: checks the pages that Nuxt prerenders, and shows findings on the page in `nuxt dev`. */
export default async function langspell(options: Options | undefined, nuxt: Nuxt): Promise<void> {
  const {rootDir, dev, _prepare: isPreparing, vite} = nuxt.options
  const plugin: Plugin = {
    name: 'langspell:nuxt',
    applyToEnvironment: ({name}) => name === 'client',
    ...overlayHooks(options ?? {}, rootDir)
  }
  vite.plugins = [...(vite.plugins ?? []), plugin]
  if (dev || isPreparing) return

  const settings = await prepareBuild(options ?? {}, rootDir)
  nuxt.hook('nitro:init', ({options: {output}}) => {
    const folders = {sourceFolders: [rootDir], outputFolders: [output.dir]}
    warmUp(settings, folders)
    // Nitro prerenders in a `build:done` listener, and this one must come after it.
    nuxt.hook('build:before', () =>
      nuxt.hook('build:done', () =>
        reportBuild(pagesIn(output.publicDir), settings, {...folders, logger: console, app: {root: rootDir}})
      )
    )
  })
}
