import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {causeOf, LangspellError} from './errors.ts'
import {lazyByKey} from './lazy.ts'

const require = createRequire(import.meta.url)

/** A file of the build. The path holds from `src`, from `dist` and from the bundle. */
export function assetUrl(name: string): URL {
  return new URL(`../../dist/${name}`, import.meta.url)
}

export function readAsset(name: string): string {
  return readFileSync(assetUrl(name), 'utf8')
}

/** A file that training made. */
export function dataUrl(name: string): URL {
  return new URL(`../../data/${name}`, import.meta.url)
}

/** Throws an error that names a data file, if it is missing or not as expected. */
export function usingData<Value>(file: string | URL, use: () => Value): Value {
  try {
    return use()
  } catch (error) {
    const name = typeof file === 'string' ? file : fileURLToPath(file)
    throw new LangspellError(
      `Cannot read the data file ${name}: ${causeOf(error).split('\n')[0]}. Install langspell again, with the versions of its dependencies that it names.`
    )
  }
}

/** Reads a file of ours or of a dependency's. */
export function readData<Value = Buffer>(file: string | URL, parse = (bytes: Buffer) => bytes as Value): Value {
  return usingData(file, () => parse(readFileSync(file)))
}

/** The folder of a dependency's file. Data packages are read from disk, since importing one would load all of it. */
export const folderOf: (specifier: string) => string = lazyByKey((specifier) =>
  usingData(specifier, () => path.dirname(require.resolve(specifier)))
)

/** Loads CommonJS or JSON at the moment it is needed. */
export function load<Exports>(specifier: string): Exports {
  return require(specifier) as Exports
}
