import {gunzipSync} from 'node:zlib'
import {dataUrl, readData} from '../../support/assets.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {PackedWords} from '../../support/packed-words.ts'
import {trainedLanguages} from '../trained.ts'

const listOf = lazyByKey((language: string): PackedWords | undefined => {
  const url = dataUrl(`${language}.words.gz`)
  return trainedLanguages.has(language) ? new PackedWords(readData(url, gunzipSync), {tailMark: '/'}) : undefined
})

export function hasWrittenWords(language: string): boolean {
  return listOf(language) !== undefined
}

/** How widely people write a lower-case word, right or not: 0 if in no two documents, and one more for each doubling. */
export function howWidelyWritten(word: string, language: string): number {
  const list = listOf(language)
  const place = list?.placeOf(word)
  return place === undefined ? 0 : Number(list!.tailAt(place))
}
