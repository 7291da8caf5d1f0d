import {readFileSync, statSync} from 'node:fs'
import {isOwnReport} from '../../documents/read-document.ts'
import {compilerKey} from '../../sources/compilers.ts'
import {decodeSource, readOrGuess} from '../../sources/read.ts'
import type {Reading, SourceText} from '../../sources/source-text.ts'
import {allMatches} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {ensure, lazy} from '../../support/lazy.ts'
import {asRead, letterRun} from '../../support/letters.ts'
import {backslashes, entities} from '../../text/placed-text.ts'

const maxSourceBytes = 8 * 1024 * 1024
/** Up to this many words, one expression finds them all sooner than a file can be cut into words. */
const fewWords = 300

/** A source, which is parsed only when its texts are asked for. */
export interface SourceFile {
  /** An absolute path. */
  file: string
  text: string
  changedAt: number
  /** Holds every word that a text can. */
  searchText: string
  hash(): string
  reading(): Reading
  texts(): SourceText[]
}

/** Letters that are written as escapes, and letters that a soft hyphen or a separate accent parts. */
const mayHideLetters = /&(?!(?:amp|[lg]t|quot|nbsp);)#?\w+;|\\[uUx][\da-fA-F{]|[\u0300-\u036f\u00ad\u200b-\u200d\u2060]/

function searchTextOf(text: string): string {
  if (!mayHideLetters.test(text)) return text
  const lines = text.split('\n').filter((line) => mayHideLetters.test(line))
  const decoded = lines.join('\n').replace(entities.pattern, entities.decode)
  return `${text}\n${asRead(decoded.replace(backslashes.pattern, backslashes.decode))}`
}

export function sourceFile(file: string, text: string, changedAt = 0): SourceFile {
  const [hash, reading] = [lazy(() => digest(file, compilerKey(file), text)), lazy(() => readOrGuess(text, {file}))]
  return {file, text, changedAt, searchText: searchTextOf(text), hash, reading, texts: () => reading().texts}
}

/** Reads sources, each once for as long as it stays the same. */
export class SourceFiles {
  #known = new Map<string, {stamp: string; source: SourceFile | undefined}>()

  /** Those of some files that can be read. Findings from the others keep their built location. */
  read(files: readonly string[]): SourceFile[] {
    const before = this.#known
    this.#known = new Map()
    return files.flatMap((file) => {
      try {
        const {size, mtimeMs, ctimeMs} = statSync(file)
        const stamp = `${size} ${mtimeMs} ${ctimeMs}`
        let entry = before.get(file)
        if (entry?.stamp !== stamp) {
          const text = size > maxSourceBytes ? '' : decodeSource(readFileSync(file), file).text
          entry = {stamp, source: text && !isOwnReport(text) ? sourceFile(file, text, mtimeMs) : undefined}
        }
        this.#known.set(file, entry)
        return entry.source ?? []
      } catch {
        return []
      }
    })
  }
}

function runsOf(word: string): string[] {
  return (word.match(letterRun) ?? ([] as string[])).sort((a, b) => b.length - a.length)
}

/** Finds, without parsing any, the files that could hold each of some words or phrases. */
export function createFileFinder(
  sources: readonly SourceFile[],
  words: readonly string[]
): (word: string) => SourceFile[] {
  const keys = new Set(words.flatMap((word) => runsOf(word).slice(0, 1)))
  const pattern =
    keys.size > fewWords
      ? letterRun
      : new RegExp([...keys].sort((a, b) => b.length - a.length).join('|') || '(?!)', 'g')
  const candidateFiles = new Map<string, Set<SourceFile>>()
  for (const source of sources) {
    const {searchText} = source
    for (const {0: run, index} of allMatches(searchText, pattern)) {
      // In a string, a word may follow `\n`.
      const key = keys.has(run) ? run : searchText[index - 1] === '\\' && run.slice(1)
      if (key && keys.has(key)) ensure(candidateFiles, key, () => new Set()).add(source)
    }
  }
  return (word) => {
    const [key = '', ...others] = runsOf(word)
    return [...(candidateFiles.get(key) ?? [])].filter(({searchText}) =>
      others.every((run) => searchText.includes(run))
    )
  }
}
