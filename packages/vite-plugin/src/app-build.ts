// With Vite's `builder`, `buildApp` may write pages after every environment is built, and an environment may have none.
import type {Plugin, ResolvedConfig, ViteBuilder} from 'vite'
import type {Built} from './frameworks/framework.ts'

/** The outputs of each app that is being built. By root, as each environment may have its own instance of the plugin. */
const outputsByRoot = new Map<string, (() => Built)[]>()

/** Keeps an output for the check after the app, and says whether there will be one. */
export function leaveToApp(root: string, listPages: () => Built): boolean {
  return outputsByRoot.get(root)?.push(listPages) !== undefined
}

/** Where no hook has built anything, Vite builds every environment after the last hook. */
function afterEnvironments(builder: ViteBuilder, finish: () => Promise<void>): void {
  const {build} = builder
  builder.build = async (environment) => {
    const result = await build.call(builder, environment)
    if (environment === Object.values(builder.environments).at(-1)) await finish()
    return result
  }
}

/**
 * Has an app checked once, when it is whole. That takes a hook before all others and one after them, and a plugin has
 * only one `buildApp`. Vite's `build()` calls neither, and each output is then checked as it is written.
 */
export function checkAfterApp(config: ResolvedConfig, check: (outputs: (() => Built)[]) => Promise<void>): void {
  const outputs: (() => Built)[] = []
  const finish = async (): Promise<void> => {
    outputsByRoot.delete(config.root)
    await check(outputs.splice(0))
  }
  const afterHooks = async (builder: ViteBuilder): Promise<void> =>
    Object.values(builder.environments).some(({isBuilt}) => isBuilt) ? finish() : afterEnvironments(builder, finish)
  const plugins = config.plugins as Plugin[]
  plugins.unshift({
    name: 'langspell:before-app',
    buildApp: {order: 'pre', handler: async () => void outputsByRoot.set(config.root, outputs)}
  })
  plugins.push({name: 'langspell:after-app', buildApp: {order: 'post', handler: afterHooks}})

  // Vite 6 has no such hooks, and calls only the function in the config.
  const {buildApp} = config.builder!
  config.builder!.buildApp = async (builder) => {
    if (outputsByRoot.has(config.root)) return buildApp(builder)
    outputsByRoot.set(config.root, outputs)
    await buildApp(builder)
    await finish()
  }
}

/** An app whose build failed never got to its check, and must not hold back that of the next build. */
export function forgetApp(root: string): void {
  outputsByRoot.delete(root)
}
