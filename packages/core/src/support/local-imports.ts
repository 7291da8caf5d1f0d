import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {attempt} from './errors.ts'

const relativeImport = /(?:\bfrom|\bimport\(?|\brequire\()\s*["'](\.\.?\/[^"']+)["']/g
const endings = ['', '.ts', '.js', '.mjs', '.json', '/index.ts', '/index.js']

/** A module's file, and all that it imports by relative paths, however deep. */
export function withLocalImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found
  found.add(file)
  for (const [, name] of attempt(() => readFileSync(file, 'utf8'))?.matchAll(relativeImport) ?? []) {
    const target = path.resolve(path.dirname(file), name!)
    const files = [...endings.map((ending) => target + ending), target.replace(/js$/, 'ts')]
    withLocalImports(files.find((each) => attempt(() => statSync(each).isFile())) ?? target, found)
  }
  return found
}
