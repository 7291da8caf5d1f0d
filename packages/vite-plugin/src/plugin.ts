import {type Options, prepareBuild, reportBuild, type Settings, warmUp, warnOnFault} from '@langspell/core/host'
import type {Plugin, ResolvedConfig} from 'vite'
import {checkAfterApp, forgetApp, leaveToApp} from './app-build.ts'
import {unwrittenPages, writtenPages} from './built-pages.ts'
import type {Built} from './frameworks/framework.ts'
import {reactRouterPages} from './frameworks/react-router.ts'
import {svelteKit} from './frameworks/sveltekit.ts'
import {unreadNotices} from './frameworks/unread.ts'
import {viteSsg} from './frameworks/vite-ssg.ts'
import {vitePress} from './frameworks/vitepress.ts'
import {hostOf} from './host.ts'
import {overlayHooks} from './overlay-hooks.ts'
import {noteModules, takeModules} from './own-modules.ts'

/** Checks the spelling of every page that a build makes, and shows findings on the page in the dev server. */
export default function langspell(options: Options = {}): Plugin {
  let config: ResolvedConfig
  let settings: Settings
  let isLeftToFramework = false
  let afterApp: (() => Built) | undefined
  let outputs: (() => Built)[] = []

  async function check({pages, outputFolders, notices}: Built): Promise<void> {
    const host = hostOf(config)
    const run = {
      ...host,
      outputFolders: [...outputFolders, ...host.outputFolders],
      notices,
      app: {root: config.root, modules: takeModules(config.root)},
      canFail: !config.build.watch
    }
    if (run.canFail) await reportBuild(pages, settings, run)
    else await warnOnFault(host.logger, async () => reportBuild(pages, await prepareBuild(options, config.root), run))
  }

  async function checkOutputs(lists: (() => Built)[]): Promise<void> {
    // The last output knows most about its pages' sources.
    const all = lists.toReversed().map((list) => list())
    const pages = all.flatMap((each) => each.pages)
    await check({
      pages,
      outputFolders: all.flatMap((each) => each.outputFolders),
      notices: unreadNotices(config, pages)
    })
  }

  /** A build with several outputs, as for legacy browsers, has its pages only after the last. Vite 5 has no environments. */
  async function noteOutput(
    environment: {config: Pick<ResolvedConfig, 'build'>} | undefined,
    listPages: () => Built
  ): Promise<void> {
    const {build} = environment?.config ?? config
    if (isLeftToFramework || (!environment && build.ssr)) return
    if (leaveToApp(config.root, listPages)) return
    if (outputs.push(listPages) >= [build.rollupOptions.output].flat().length) await checkOutputs(outputs.splice(0))
  }

  return {
    name: 'langspell',
    enforce: 'post',
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    ...overlayHooks(options),

    async configResolved(resolved) {
      config = resolved
      if (config.command !== 'build') return
      settings = await prepareBuild(options, config.root)
      afterApp = reactRouterPages(config)
      const hasNuxtModule = config.plugins.some(({name}) => name === 'langspell:nuxt')
      isLeftToFramework =
        hasNuxtModule ||
        afterApp !== undefined ||
        [svelteKit, vitePress, viteSsg].some((framework) => framework(config, check))
      forgetApp(config.root)
      if (config.builder && !isLeftToFramework && !config.build.watch) checkAfterApp(config, checkOutputs)
      const makesPages = isLeftToFramework ? !hasNuxtModule : !config.build.ssr && !config.build.lib
      if (makesPages && !config.build.watch) warmUp(settings, {...hostOf(config), app: {root: config.root}})
    },
    // An earlier build in watch mode may have failed between two outputs.
    watchChange() {
      outputs = []
    },
    generateBundle: {
      order: 'post',
      async handler({dir = ''}, bundle, isWrite) {
        noteModules(config.root, bundle)
        if (!isWrite)
          await noteOutput(this.environment, () => ({pages: unwrittenPages(dir, bundle, config), outputFolders: [dir]}))
      }
    },
    // Failing here leaves the pages on disk.
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({dir = ''}, bundle) {
        await noteOutput(this.environment, () => ({pages: writtenPages(dir, bundle, config), outputFolders: [dir]}))
      }
    },
    buildApp: {order: 'post', handler: async () => afterApp && check(afterApp())}
  }
}
