import {realpathSync} from 'node:fs'
import path from 'node:path'
import {attempt} from './errors.ts'

/** A path as reports show it and globs match it: relative, with forward slashes on every system. */
export function relativePath(from: string, file: string, system: path.PlatformPath = path): string {
  return system.relative(from, file).split(system.sep).join('/') || '.'
}

export function displayPath(file: string): string {
  return relativePath(process.cwd(), file)
}

/** The one name of a file that links give several. A file that does not exist keeps its own. */
export function realPath(file: string): string {
  return attempt(() => realpathSync.native(file)) ?? file
}

export function isInside(folder: string, file: string, system: path.PlatformPath = path): boolean {
  const relative = system.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${system.sep}`) && !system.isAbsolute(relative)
}

/** A folder and every folder above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)]
}

export function isAddress(input: string): boolean {
  return /^https?:\/\//i.test(input)
}
