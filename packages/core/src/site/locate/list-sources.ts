import path from 'node:path'
import {inAnyCase} from '../../options/globs.ts'
import {isHugoSite} from '../../options/project-folders.ts'
import {sourceExtensions} from '../../sources/read.ts'
import {load} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {isInside, realPath} from '../../support/paths.ts'
import type {SourceScope} from './scope.ts'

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
    // To other hosts, `public` holds sources that are copied.
    const ignore = [...neverSources, ...ignored, ...outputs, ...(isHugoSite(cwd) ? ['public', 'resources/_gen'] : [])]
    return globSync(`**/*.{${sourceExtensions.map(inAnyCase)}}`, {cwd, absolute: true, dot: true, ignore})
  })
  // A file and a link to it are one source.
  const byTarget = groupBy(files.map((file) => path.resolve(file)).sort(), realPath)
  return [...byTarget].map(([target, names]) => (names.includes(target) ? target : names[0])).sort()
}
