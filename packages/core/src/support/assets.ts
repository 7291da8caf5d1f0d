import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {lazyByKey} from './lazy.ts'

const require = createRequire(import.meta.url)

/** A file of the build. The path holds from `src`, from `dist` and from the bundle. */
export function assetUrl(name: string): URL {
  return new URL(`../../dist/${name}`, import.meta.url)
}

export function readAsset(name: string): string {
  return readFileSync(assetUrl(name), 'utf8')
}

/** The folder of a dependency's file. Data packages are read from disk, since importing one would load all of it. */
export const folderOf: (specifier: string) => string = lazyByKey((specifier) =>
  path.dirname(require.resolve(specifier))
)

/** Loads CommonJS or JSON at the moment it is needed. */
export function load<Exports>(specifier: string): Exports {
  return require(specifier) as Exports
}
