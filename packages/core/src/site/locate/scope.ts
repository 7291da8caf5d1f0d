import {existsSync} from 'node:fs'
import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {sourceExtensions} from '../../sources/read.ts'
import {load} from '../../support/assets.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath, isInside} from '../../support/paths.ts'

export interface SourceScope {
  folders: string[]
  /** Folders and files that hold output. */
  excluded: string[]
}

/** Where to look for source lines: the `source` option, or else where the host says. Reports are never sources. */
export function sourceScope({source, reporters, cache}: Settings, fromHost: Partial<SourceScope>): SourceScope {
  const missing = source?.find((folder) => !existsSync(folder))
  if (missing) throw new LangspellError(`Cannot search the source folder ${displayPath(missing)}: it does not exist`)
  return {
    folders: source ?? fromHost.folders ?? [],
    excluded: [...(fromHost.excluded ?? []), ...reporters.flatMap(({file}) => file ?? []), ...(cache ? [cache] : [])]
  }
}

export const usualOutputs = '{dist,_site,build,out,coverage}'
export const neverSources: string[] = [
  '**/node_modules',
  '**/.!(vitepress|eleventy.*)',
  '**/.vitepress/{dist,cache,.temp}',
  '**/{package,package-lock,tsconfig}.json',
  '**/{pnpm-lock.yaml,langspell.config.*,*.min.js,*.d.ts}',
  '**/*.{test,spec}.*'
]

export function listSources({folders, excluded}: SourceScope, ignored: string[] = [usualOutputs]): string[] {
  const files = folders.flatMap((cwd) => {
    const {convertPathToPattern, globSync} = load<typeof import('tinyglobby')>('tinyglobby')
    const outputs = excluded
      .filter((each) => each !== cwd && isInside(cwd, each))
      .map((each) => convertPathToPattern(path.relative(cwd, each)))
    const ignore = [...neverSources, ...ignored, ...outputs]
    return globSync(`**/*.{${sourceExtensions}}`, {cwd, absolute: true, dot: true, ignore})
  })
  return [...new Set(files.map((file) => path.resolve(file)))].sort()
}
