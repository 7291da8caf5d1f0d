import {fileURLToPath} from 'node:url'
import {
  createDevOverlay,
  type DevOverlay,
  type Options,
  onDemandNotices,
  prepareBuild,
  reportBuild,
  type Settings,
  warmUp
} from '@langspell/core/host'
import type {AstroConfig, AstroIntegration, IntegrationResolvedRoute} from 'astro'
import {builtPages, onDemandRoutes} from './built-pages.ts'
import {localeGlobs} from './locales.ts'

const icon =
  '<svg viewBox="0 0 20 20" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"><path d="M4 12.5 7.5 3l3.5 9.5M5.2 9.5h4.6M2 17q2-2.4 4 0t4 0t4 0t4 0M13 8.5l1.8 1.8L18 6"/></svg>'

function foldersOf({root, srcDir, outDir}: AstroConfig): {sourceFolders: string[]; outputFolders: string[]} {
  return {sourceFolders: [root, srcDir].map((url) => fileURLToPath(url)), outputFolders: [fileURLToPath(outDir)]}
}

/** Checks the spelling of every page that `astro build` makes, and shows findings on the page in `astro dev`. */
export default function langspell(options: Options = {}): AstroIntegration {
  let config: AstroConfig
  let settings: Settings
  let routes: IntegrationResolvedRoute[] = []
  let overlay: DevOverlay | undefined

  return {
    name: 'langspell',
    hooks: {
      async 'astro:config:setup'({command, config, logger, injectScript, addDevToolbarApp, ...setup}) {
        const root = fileURLToPath(config.root)
        if (!('createCodegenDir' in setup))
          throw new Error(
            "langspell's integration needs Astro 5 or later. With an older one, take it out, and run `npx langspell dist --source src` after the build."
          )
        if (command === 'build') settings = await prepareBuild(options, root)
        if (command !== 'dev') return
        await overlay?.close()
        overlay = await createDevOverlay({
          ...foldersOf(config),
          options,
          root,
          logger,
          base: config.base,
          publicDir: fileURLToPath(config.publicDir),
          pageLanguages: localeGlobs(config),
          headers: config.server.headers,
          allowedHosts: config.server.allowedHosts ?? config.vite.server?.allowedHosts
        })
        if (!overlay) return
        injectScript('page', `import(/* @vite-ignore */ location.origin + ${JSON.stringify(overlay.clientUrl)});`)
        addDevToolbarApp({
          id: 'langspell',
          name: 'Spelling',
          icon,
          entrypoint: fileURLToPath(new URL('./toolbar-app.js', import.meta.url))
        })
      },
      'astro:config:done'(resolved) {
        config = resolved.config
      },
      'astro:build:start': () => warmUp(settings, foldersOf(config)),
      'astro:routes:resolved'(resolved) {
        routes = resolved.routes
      },
      'astro:server:setup'({server}) {
        if (overlay) server.middlewares.use(overlay.middleware)
      },
      'astro:server:done': () => overlay?.close(),
      async 'astro:build:done'({dir, assets, logger}) {
        const withLocales = {...settings, pageLanguages: [...settings.pageLanguages, ...localeGlobs(config)]}
        await reportBuild(builtPages(dir, assets, routes, config), withLocales, {
          ...foldersOf(config),
          logger,
          notices: onDemandNotices(onDemandRoutes(routes), 'astro dev')
        })
      }
    }
  }
}
