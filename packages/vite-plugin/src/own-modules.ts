import path from 'node:path'
import type {Bundle} from './built-pages.ts'

/** By root, as a framework bundles with one instance of the plugin and renders with another. */
const modulesByRoot = new Map<string, Set<string>>()

/** Notes the project's own files that a bundle holds. */
export function noteModules(root: string, bundle: Bundle): void {
  const ids = Object.values(bundle).flatMap(({moduleIds, modules}) => moduleIds ?? Object.keys(modules ?? {}))
  const files = ids
    .map((id) => id.split('?', 1)[0]!)
    .filter((id) => path.isAbsolute(id) && !/[/\\](?:node_modules|\.svelte-kit|\.nuxt)[/\\]/.test(id))
  modulesByRoot.set(root, new Set([...(modulesByRoot.get(root) ?? []), ...files.map((file) => path.resolve(file))]))
}

/** Gives the files that were noted, and forgets them. */
export function takeModules(root: string): string[] {
  const files = [...(modulesByRoot.get(root) ?? [])].sort()
  modulesByRoot.delete(root)
  return files
}
