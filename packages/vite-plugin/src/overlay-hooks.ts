import {existsSync} from 'node:fs'
import path from 'node:path'
import {createDevOverlay, type DevOverlay, type Options} from '@langspell/core/host'
import type {Plugin} from 'vite'
import {hostOf} from './host.ts'

/** The hooks that serve the overlay. `root` is the project's folder, where that is not Vite's. */
export function overlayHooks(
  options: Options,
  root?: string
): Pick<Plugin, 'configureServer' | 'closeBundle' | 'transform'> {
  let overlay: DevOverlay | undefined
  return {
    async configureServer({config, middlewares}) {
      const {base, publicDir, server} = config
      const sourceOf = (page: string): string | undefined => [path.join(config.root, page)].find(existsSync)
      overlay = await createDevOverlay({
        ...hostOf(config),
        options,
        root: root ?? config.root,
        base,
        publicDir,
        sourceOf,
        allowedHosts: server.allowedHosts,
        headers: server.headers
      })
      if (overlay) middlewares.use(overlay.middleware)
    },
    // This runs when a dev server stops, too.
    closeBundle: () => overlay?.close(),
    // Frameworks write their own HTML and skip `transformIndexHtml`, but every page loads Vite's client.
    transform: {
      filter: {id: /client\.mjs/},
      handler(code, id) {
        if (!overlay || !/\/dist\/client\/client\.mjs(?:\?|$)/.test(id)) return undefined
        const load = `import(/* @vite-ignore */ new URL(import.meta.url).origin + ${JSON.stringify(overlay.clientUrl)})`
        return {code: `${code}\nif (typeof document !== 'undefined') ${load}`, map: null}
      }
    }
  }
}
