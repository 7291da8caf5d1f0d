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
  /** 0 for a word that is not listed. */
  of(word: string): number
  wordsFrom(frequency: number): string[]
}

/** A line of the file: a frequency and its words, such as `2.5 bootcamp crockpot`. */
interface Line {
  frequency: number
  /** Their bytes in sorted order, one character for each, since decoding all of them would slow the check of one page. */
  words: string
}

const none: Frequencies = {least: 4, common: () => new Map(), of: () => 0, wordsFrom: () => []}

function linesOf(compressed: Buffer): Line[] {
  const lines = brotliDecompressSync(compressed, {chunkSize: 8 * compressed.length + 64}).toString('latin1')
  return lines.split('\n').map((line) => ({frequency: Number(line.slice(0, 3)), words: line.slice(4)}))
}

function wordsOf({words}: Line): string[] {
  return words ? Buffer.from(words, 'latin1').toString().split(' ') : []
}

/** A binary search of a line, without splitting it. */
function includes({words}: Line, bytes: string): boolean {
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

/** The file has its credit and licence as plain text, and then two Brotli streams: the common words and the others. */
function open(file: URL, bytes: Buffer): Frequencies {
  const start = bytes.indexOf('\n\n') + 2
  const [, least, length] = /^least ([\d.]+) common (\d+)$/m.exec(bytes.toString('utf8', 0, start)) ?? []
  if (!least) throw new Error('it is not a list of word frequencies')
  const linesAt = (from: number, to?: number): Line[] => usingData(file, () => linesOf(bytes.subarray(from, to)))
  const rare = lazy(() => linesAt(start + Number(length)))
  const common = lazy(() => {
    const frequencies = new Map<string, number>()
    for (const line of linesAt(start, start + Number(length)))
      for (const word of wordsOf(line)) frequencies.set(word, line.frequency)
    return frequencies
  })
  const ofRare = (encoded: string): number => rare().find((line) => includes(line, encoded))?.frequency ?? 0
  return {
    least: Number(least),
    common,
    of: (word) => common().get(word) ?? ofRare(/[^ -~]/.test(word) ? Buffer.from(word).toString('latin1') : word),
    wordsFrom: (frequency) =>
      [...common().keys()].concat(...rare().map((line) => (line.frequency >= frequency ? wordsOf(line) : [])))
  }
}

/** For a language that has no list, the site's own words are all the evidence. */
export const frequenciesOf: (language: string) => Frequencies = lazyByKey((language) => {
  const {listsOf = language, packages} = profileOf(language)
  const file = dataUrl(`${encodeURIComponent(listsOf)}.words`)
  return packages || existsSync(file) ? readData(file, (bytes) => open(file, bytes)) : none
})
