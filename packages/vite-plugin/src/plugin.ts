import path from 'node:path'
import {
  createDevOverlay,
  type DevOverlay,
  type HostLogger,
  type Options,
  type Page,
  prepareBuild,
  runBuildCheck,
  type Settings,
  warnOnFault
} from '@langspell/core/host'
import type {Plugin, ResolvedConfig} from 'vite'
import {unwrittenPages, writtenPages} from './built-pages.ts'

function hostOf({root, publicDir, build, logger}: ResolvedConfig): {
  logger: HostLogger
  sourceFolders: string[]
  outputFolders: string[]
} {
  return {
    logger: {
      info: (message) => logger.info(`[langspell] ${message}`),
      warn: (message) => logger.warn(`[langspell] ${message}`)
    },
    sourceFolders: [root, publicDir].filter(Boolean),
    outputFolders: [path.resolve(root, build.outDir)]
  }
}

/** Checks the spelling of every page that `vite build` makes, and shows findings on the page in `vite`. */
export default function langspell(options: Options = {}): Plugin {
  let config: ResolvedConfig
  let settings: Settings
  let overlay: DevOverlay | undefined
  let outputsLeft = 0

  /** A build with several outputs, as for legacy browsers, has its pages only after the last. */
  async function checkOutput(outDir: string, isWatching: boolean, listPages: () => Page[]): Promise<void> {
    if (--outputsLeft > 0) return
    const host = hostOf(config)
    const run = {...host, outputFolders: [...host.outputFolders, outDir], canFail: !isWatching}
    if (isWatching)
      await warnOnFault(host.logger, async () =>
        runBuildCheck(listPages(), await prepareBuild(options, config.root), run)
      )
    else await runBuildCheck(listPages(), settings, run)
  }

  return {
    name: 'langspell',
    enforce: 'post',
    applyToEnvironment: (environment) => environment.config.consumer === 'client',

    async configResolved(resolved) {
      config = resolved
      if (config.command === 'build') settings = await prepareBuild(options, config.root)
    },
    buildStart() {
      outputsLeft = [this.environment.config.build.rollupOptions.output].flat().length
    },
    generateBundle: {
      order: 'post',
      async handler({dir = ''}, bundle, isWrite) {
        if (!isWrite) await checkOutput(dir, this.meta.watchMode, () => unwrittenPages(dir, bundle, config))
      }
    },
    // Failing here leaves the pages on disk.
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({dir = ''}, bundle) {
        await checkOutput(dir, this.meta.watchMode, () => writtenPages(dir, bundle, config))
      }
    },

    async configureServer(server) {
      const {root, base, publicDir} = config
      const sourceOf = (page: string): string => path.join(root, page)
      overlay = await createDevOverlay({
        ...hostOf(config),
        options,
        root,
        base,
        publicDir,
        sourceOf,
        allowedHosts: config.server.allowedHosts
      })
      if (overlay) server.middlewares.use(overlay.middleware)
    },
    // This runs when a dev server stops, too.
    closeBundle: () => overlay?.close(),
    transformIndexHtml: {
      order: 'post',
      handler: (_, {server}) =>
        server && overlay
          ? [{tag: 'script', attrs: {type: 'module', async: true, src: overlay.clientUrl}, injectTo: 'head'}]
          : []
    }
  }
}
