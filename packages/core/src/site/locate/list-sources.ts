import {statSync} from 'node:fs'
import path from 'node:path'
import {isPageName} from '../../documents/find-pages.ts'
import {inAnyCase} from '../../options/globs.ts'
import {isHugoSite} from '../../options/project-folders.ts'
import {sourceExtensions} from '../../sources/read.ts'
import {load} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {attempt} from '../../support/errors.ts'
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

const maxHtmlBytes = 32 * 1024 * 1024

/** So much HTML is output, such as the old versions of a manual, and searching it could take all memory. */
function withoutOtherBuilds(files: string[], root: string): string[] {
  const html = files.filter(isPageName)
  const bySize = [...groupBy(html, (file) => path.relative(root, file).split(path.sep)[0]).values()]
    .map((pages) => ({pages, bytes: pages.reduce((sum, file) => sum + (attempt(() => statSync(file).size) ?? 0), 0)}))
    .sort((a, b) => a.bytes - b.bytes)
  let total = 0
  const built = new Set(
    bySize.flatMap(({pages, bytes}) => {
      total += bytes
      return total > maxHtmlBytes ? pages : []
    })
  )
  return files.filter((file) => !built.has(file))
}

export function listSources(
  {folders, excluded, projectFolder}: SourceScope,
  ignored: string[] = [usualOutputs]
): string[] {
  const files = folders.flatMap((cwd) => {
    const {convertPathToPattern, globSync} = load<typeof import('tinyglobby')>('tinyglobby')
    const outputs = excluded
      .filter((each) => each !== cwd && isInside(cwd, each))
      .map((each) => convertPathToPattern(path.relative(cwd, each)))
    // To other hosts, `public` holds sources that are copied.
    const ignore = [...neverSources, ...ignored, ...outputs, ...(isHugoSite(cwd) ? ['public', 'resources/_gen'] : [])]
    const found = globSync(`**/*.{${sourceExtensions.map(inAnyCase)}}`, {cwd, absolute: true, dot: true, ignore})
    return cwd === projectFolder ? withoutOtherBuilds(found.sort(), cwd) : found
  })
  // A file and a link to it are one source.
  const byTarget = groupBy(files.map((file) => path.resolve(file)).sort(), realPath)
  return [...byTarget].map(([target, names]) => (names.includes(target) ? target : names[0])).sort()
}
