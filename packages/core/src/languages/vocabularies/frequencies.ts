// How often people write each word, right or not, on the Zipf scale: 3 is once in a million words, and 6 once in a thousand.
import {existsSync} from 'node:fs'
import {brotliDecompressSync} from 'node:zlib'
import {dataUrl, readData, usingData} from '../../support/assets.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {profileOf} from '../profiles/index.ts'

/** The words of a language, in lower case. */
export interface Frequencies {
  /** No word that is rarer than this is listed. */
  least: number
  /** The 10,000 commonest words in order, without those that are English. */
  common(): ReadonlyMap<string, number>
  /** The first of those, which spares loading the others. */
  commonest(count: number): string[]
  /** 0 for a word that is not listed, or that is rarer than `least`, which spares loading most of the list. */
  of(word: string, least?: number): number
  wordsFrom(least: number): string[]
}

/** The words of one frequency. */
interface Level {
  frequency: number
  /** In sorted order with spaces between, and one character for each byte, since decoding them all would be slow. */
  words(): string
}

const none: Frequencies = {least: 4, common: () => new Map(), commonest: () => [], of: () => 0, wordsFrom: () => []}

function wordsOf({words}: Level): string[] {
  return Buffer.from(words(), 'latin1').toString().split(' ')
}

/** A binary search of a level, without splitting it. */
function includes(words: string, bytes: string): boolean {
  let [low, high] = [0, words.length]
  while (low < high) {
    const start = words.lastIndexOf(' ', ((low + high) >>> 1) - 1) + 1
    const space = words.indexOf(' ', start)
    const end = space === -1 ? words.length : space
    const word = words.slice(start, end)
    if (word === bytes) return true
    if (word < bytes) low = end + 1
    else high = start - 1
  }
  return false
}

/**
 * The file starts with plain text: its credit and licence, its least frequency, and a line for each level, such as
 * `rare 2.5 81234`. That is the length of the level's Brotli stream, and the streams follow after an empty line.
 */
function open(file: URL, bytes: Buffer): Frequencies {
  let end = bytes.indexOf('\n\n') + 2
  const header = bytes.toString('utf8', 0, end)
  const levels = Array.from(header.matchAll(/^(common|rare) ([\d.]+) (\d+)$/gm), ([, kind, frequency, length]) => {
    const stream = bytes.subarray(end, end + Number(length))
    end += Number(length)
    const unpack = (): string => brotliDecompressSync(stream, {chunkSize: 8 * stream.length + 64}).toString('latin1')
    return {isCommon: kind === 'common', frequency: Number(frequency), words: lazy(() => usingData(file, unpack))}
  })
  if (end !== bytes.length) throw new Error('it is not a whole list of word frequencies')
  const rare = levels.filter(({isCommon}) => !isCommon)
  const common = lazy(() => {
    const frequencies = new Map<string, number>()
    for (const level of levels.filter(({isCommon}) => isCommon))
      for (const word of wordsOf(level)) frequencies.set(word, level.frequency)
    return frequencies
  })
  function ofRare(word: string, least: number): number {
    const encoded = /[^ -~]/.test(word) ? Buffer.from(word).toString('latin1') : word
    return rare.find(({frequency, words}) => frequency >= least && includes(words(), encoded))?.frequency ?? 0
  }
  return {
    least: Number(/^least (.+)/m.exec(header)?.[1]),
    common,
    commonest(count) {
      const words: string[] = []
      for (const level of levels) if (level.isCommon && words.length < count) words.push(...wordsOf(level))
      return words.slice(0, count)
    },
    of: (word, least = 0) => common().get(word) ?? ofRare(word, least),
    wordsFrom: (least) => [...common().keys()].concat(...rare.filter(({frequency}) => frequency >= least).map(wordsOf))
  }
}

/** For a language that has no list, the site's own words are all the evidence. */
export const frequenciesOf: (language: string) => Frequencies = lazyByKey((language) => {
  const {listsOf = language, packages} = profileOf(language)
  const file = dataUrl(`${encodeURIComponent(listsOf)}.words`)
  return packages || existsSync(file) ? readData(file, (bytes) => open(file, bytes)) : none
})
