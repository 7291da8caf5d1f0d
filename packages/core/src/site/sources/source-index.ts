import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {convertPathToPattern, globSync} from 'tinyglobby'
import {decodePage} from '../../page/input/decode-page.ts'
import {isPageName} from '../../page/input/find-pages.ts'
import {isOwnReport} from '../../page/input/read-page.ts'
import type {MappedText} from '../../page/text/mapped-text.ts'
import {type Decoded, decodeText} from '../../support/encoding.ts'
import {ensure} from '../../support/lazy.ts'
import {type LineColumn, lineIndex} from '../../support/line-index.ts'
import {isInside} from '../../support/paths.ts'
import {proseOf, sourceExtensions} from './prose.ts'

export interface SourceFile {
  file: string
  prose: MappedText
  lineAt(offset: number): LineColumn
  /** Where front matter ends. The rest of a page's own file appears on it once, and front matter any number of times. */
  bodyStart: number
  /** For each run of letters, its offsets in `prose.text`. */
  words: Map<string, number[]>
}

export interface SourceScope {
  folders: string[]
  /** Folders and files that hold output. */
  excluded: string[]
}

export const letterRun: RegExp = /[\p{L}\p{M}\d]+/gu

export const maxSourceBytes = 8 * 1024 * 1024
const ignored = [
  '**/node_modules',
  '{dist,_site,build,out,coverage}',
  '**/.!(vitepress|eleventy.*)',
  '**/.vitepress/{dist,cache,.temp}',
  '**/{package,package-lock,tsconfig}.json',
  '**/{pnpm-lock.yaml,langspell.config.*,*.min.js,*.d.ts}',
  '**/*.{test,spec}.*'
]

export function readSource(file: string): Decoded {
  return decodeSource(readFileSync(file), file)
}

export function decodeSource(bytes: Uint8Array, file: string): Decoded {
  return isPageName(file) ? decodePage(bytes, file) : decodeText(bytes)
}

export function listSources({folders, excluded}: SourceScope): string[] {
  const files = folders.flatMap((cwd) => {
    const outputs = excluded
      .filter((each) => each !== cwd && isInside(cwd, each))
      .map((each) => convertPathToPattern(path.relative(cwd, each)))
    return globSync(`**/*.{${sourceExtensions}}`, {cwd, absolute: true, dot: true, ignore: [...ignored, ...outputs]})
  })
  return [...new Set(files.map((file) => path.resolve(file)))].sort()
}

function indexFile(file: string, wanted: ReadonlySet<string> | undefined): SourceFile | undefined {
  const {text} = readSource(file)
  if (isOwnReport(text)) return undefined
  const prose = proseOf(text, file)
  const words = new Map<string, number[]>()
  for (const {0: word, index} of prose.text.matchAll(letterRun))
    if (!wanted || wanted.has(word)) ensure(words, word, () => []).push(index)
  const bodyStart = /^---[\s\S]*?\n---/.exec(text)?.[0].length ?? 0
  return words.size > 0 ? {file, prose, lineAt: lineIndex(text), bodyStart, words} : undefined
}

/** Keeps a dev server from reading unchanged files again. */
export type SourceCache = Map<string, {stamp: string; source: SourceFile | undefined}>

/** Reads each file once, and gives the files that hold each wanted word. */
export function indexFiles(
  files: string[],
  wanted: ReadonlySet<string>,
  cache?: SourceCache
): Map<string, SourceFile[]> {
  const index = new Map<string, SourceFile[]>()
  for (const file of files) {
    try {
      const {size, mtimeMs, ctimeMs} = statSync(file)
      if (size > maxSourceBytes) continue
      const stamp = `${size} ${mtimeMs} ${ctimeMs}`
      if (cache && cache.get(file)?.stamp !== stamp) cache.set(file, {stamp, source: indexFile(file, undefined)})
      const source = cache ? cache.get(file)!.source : indexFile(file, wanted)
      if (!source) continue
      for (const word of source.words.size < wanted.size ? source.words.keys() : wanted) {
        if (wanted.has(word) && source.words.has(word)) ensure(index, word, () => []).push(source)
      }
    } catch {
      // Findings from a source that cannot be read keep their built location.
    }
  }
  return index
}
