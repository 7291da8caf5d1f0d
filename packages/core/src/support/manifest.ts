import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeText} from './encoding.ts'
import {attempt} from './errors.ts'

export interface Manifest extends Record<string, unknown> {
  name?: string
  keywords?: string[]
  dependencies?: object
  devDependencies?: object
  optionalDependencies?: object
  peerDependencies?: object
}

/** A folder's `package.json`, if it has one that can be read. */
export function manifestIn(folder: string): Manifest | undefined {
  return attempt(() => JSON.parse(decodeText(readFileSync(path.join(folder, 'package.json'))).text))
}
