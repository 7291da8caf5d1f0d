import type {Script} from 'node:vm'

// Importing these would load every part of them that Node otherwise loads on first use.
const {existsSync, readFileSync} = process.getBuiltinModule('fs')
const {createRequire} = process.getBuiltinModule('module')
const {createHash} = process.getBuiltinModule('crypto')
const vm = process.getBuiltinModule('vm')

const bundleUrl = new URL('../../bundle/core.js', import.meta.url)

/** The bundle as V8 compiled it at build time, which only the same Node can use. */
export const compiledUrl: URL = new URL(`${process.version}-${process.platform}-${process.arch}.bin`, bundleUrl)

const sealLength = 20

/** V8 checks only the length of the source, and dies of damaged code. So the file starts with a hash of them both. */
export function sealOf(code: Uint8Array): Buffer {
  return createHash('sha1').update(readFileSync(bundleUrl)).update(code).digest()
}

function compiledCode(): Buffer | undefined {
  if (!existsSync(compiledUrl)) return undefined
  const bytes = readFileSync(compiledUrl)
  const code = bytes.subarray(sealLength)
  return sealOf(code).equals(bytes.subarray(0, sealLength)) ? code : undefined
}

export function bundleScript(): Script {
  return new vm.Script(readFileSync(bundleUrl, 'latin1'), {
    // The compiled form keeps this name, so it must not be a path on the machine that built it.
    filename: 'langspell/dist/bundle/core.js',
    cachedData: compiledCode()
  })
}

/** Loads core from one file, which takes half as long as importing its modules. */
export function loadBundle(): typeof import('./exports.ts') {
  const importModule = (specifier: string): Promise<unknown> => import(specifier)
  return bundleScript().runInThisContext()(createRequire(bundleUrl), importModule, bundleUrl.href)
}
