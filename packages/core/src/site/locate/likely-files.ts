// A common word is in nearly every file, and parsing them all for one use of it would take seconds.
import {ensure} from '../../support/lazy.ts'
import {neighbourKeysFor, type Occurrence} from './agreement.ts'
import type {SourceFile} from './source-files.ts'

const fewFiles = 4
const reach = 60

/**
 * The key that a place would have by its neighbours, as far as its raw text shows them. Only a plain word in a row of plain
 * words counts, since that is a neighbour to any reader. In `!!! note Title`, "note" is none.
 */
function rawKeyAt(text: string, start: number, end: number): string {
  const [, left = ''] = /\p{L}[,.;]? (\p{L}+) $/u.exec(text.slice(Math.max(0, start - reach), start)) ?? []
  const [, right = ''] = /^ (\p{L}+)[,.;:!?)]?\s/u.exec(text.slice(end, end + reach)) ?? []
  return `${left} ${right}`.toLowerCase()
}

/** Gives, without parsing any, those of a word's files in which it could have a use's neighbours. */
export function likelyFiles(word: string, candidateFiles: SourceFile[]): (use: Occurrence) => SourceFile[] {
  // A phrase may have markup or a line break between its words.
  if (candidateFiles.length <= fewFiles || !/^\p{L}+$/u.test(word)) return () => candidateFiles
  const byKey = new Map<string, Set<number>>()
  for (const [index, {searchText: text}] of candidateFiles.entries())
    for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
      const end = at + word.length
      // In a string, a word may follow `\n`.
      const isInWord = /\p{L}/u.test(text[end] ?? '') || (/\p{L}/u.test(text[at - 1] ?? '') && text[at - 2] !== '\\')
      if (!isInWord) ensure(byKey, rawKeyAt(text, at, end), () => new Set()).add(index)
    }
  return (use) =>
    [...new Set(neighbourKeysFor(use).flatMap((key) => [...(byKey.get(key) ?? [])]))]
      .sort((a, b) => a - b)
      .map((index) => candidateFiles[index]!)
}
