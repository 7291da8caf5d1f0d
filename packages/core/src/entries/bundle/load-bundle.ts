import type {Script} from 'node:vm'

// Importing these would load every part of them that Node otherwise loads on first use.
const {existsSync, readFileSync} = process.getBuiltinModule('fs')
const {createRequire} = process.getBuiltinModule('module')
const {fileURLToPath} = process.getBuiltinModule('url')
const vm = process.getBuiltinModule('vm')

const bundleUrl = new URL('../../bundle/core.js', import.meta.url)

/** The bundle as V8 compiled it at build time, which only the same Node can use. */
export const compiledUrl: URL = new URL(`${process.version}-${process.platform}-${process.arch}.bin`, bundleUrl)

export function bundleScript(): Script {
  return new vm.Script(readFileSync(bundleUrl, 'latin1'), {
    filename: fileURLToPath(bundleUrl),
    cachedData: existsSync(compiledUrl) ? readFileSync(compiledUrl) : undefined
  })
}

/** Loads core from one file, which takes half as long as importing its modules. */
export function loadBundle(): typeof import('./exports.ts') {
  const importModule = (specifier: string): Promise<unknown> => import(specifier)
  return bundleScript().runInThisContext()(createRequire(bundleUrl), importModule, bundleUrl.href)
}
