import {gunzipSync} from 'node:zlib'
import {dataUrl, readData} from '../../support/assets.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {trainedLanguages} from '../trained.ts'

/** The file has a line such as `house/12` for each word. */
const listOf = lazyByKey((language: string): Map<string, number> => {
  const list = new Map<string, number>()
  const text = trainedLanguages.has(language) ? String(readData(dataUrl(`${language}.words.gz`), gunzipSync)) : ''
  for (const [, word, level] of text.matchAll(/(.+)\/(\d+)/g)) list.set(word!, Number(level))
  return list
})

export function hasWrittenWords(language: string): boolean {
  return listOf(language).size > 0
}

/** How widely people write a lower-case word, right or not: 0 if in no two documents, and one more for each doubling. */
export function howWidelyWritten(word: string, language: string): number {
  return listOf(language).get(word) ?? 0
}
