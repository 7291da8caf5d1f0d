// A plugin that is named by its module is plain data. So it can be sent to a worker, and be part of a cache's key.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Pluggable} from 'unified'
import {digest} from '../support/digest.ts'
import {attempt, causeOf, LangspellError} from '../support/errors.ts'
import {withLocalImports} from '../support/local-imports.ts'
import type {RehypePlugin} from './schema.ts'

export type ResolvedPlugin = Pluggable | {file: string; contentHash: string; options: unknown[]}

/** jiti finds and runs ES modules, CommonJS and TypeScript alike. */
async function loaderFor(file: string): Promise<import('jiti').Jiti> {
  return (await import('jiti')).createJiti(file, {moduleCache: false, fsCache: false})
}

/** Finds a plugin's module from a folder, if it is named by one. */
export async function resolvePlugin(plugin: RehypePlugin, folder: string): Promise<ResolvedPlugin> {
  const [name, ...options] = Array.isArray(plugin) ? plugin : [plugin]
  if (typeof name !== 'string') return plugin as Pluggable
  const url = (await loaderFor(path.join(folder, 'index.js'))).esmResolve(name, {try: true})
  if (!url) throw new LangspellError(`Cannot find the module "${name}" that \`rehypePlugins\` names.`)
  const file = fileURLToPath(url)
  const contents = [...withLocalImports(file)].map((each) => attempt(() => readFileSync(each)) ?? '')
  return {file, contentHash: digest(...contents), options}
}

export async function loadPlugin(plugin: ResolvedPlugin): Promise<Pluggable> {
  if (!('file' in plugin)) return plugin
  try {
    const attacher = await (await loaderFor(plugin.file)).import(plugin.file, {default: true})
    if (typeof attacher !== 'function') throw new Error('its default export is not a function')
    return [attacher, ...plugin.options] as Pluggable
  } catch (error) {
    throw new LangspellError(`Cannot load the plugin ${plugin.file}: ${causeOf(error)}`)
  }
}
