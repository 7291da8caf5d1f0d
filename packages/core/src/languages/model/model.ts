import {gunzipSync} from 'node:zlib'
import {dataUrl, readData} from '../../support/assets.ts'
import {placesOf} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {detach} from '../../support/letters.ts'
import {trainedLanguages} from '../trained.ts'
import {type Arithmetic, createArithmetic} from './arithmetic.ts'
import {inputRowsOf, numberOf, outputRowsOf, spellingOf} from './items.ts'
import {edge, type ModelArrays, pairBit, reach, scales, sizes, unpackModel} from './model-file.ts'

/** The distinct items that are kept at once. With more, they are all forgotten. */
const maxItems = 60_000
const maxWords = 65_536
const windowLength = 2 * reach * sizes.input

type Area = 'window' | 'hidden' | 'output' | 'items' | 'words' | `${'first' | 'second'}${'Weights' | 'Biases'}`

/** A language's network: it reads four items on each side of a place, and scores the words that could fill it. */
export class Model {
  readonly arrays: ModelArrays
  readonly #spellings: string[]
  readonly #numbers: Map<string, number>
  readonly #math: Arithmetic
  readonly #short: Int16Array
  readonly #long: Int32Array
  /** Places in the arithmetic's memory, in bytes. */
  readonly #at: Record<Area, number>
  readonly #hasOutput = new Uint8Array(maxWords)
  readonly #items = new Map<string, number>()
  /** The word of each item. */
  readonly wordOfItem: Uint16Array = new Uint16Array(maxItems)

  constructor(arrays: ModelArrays, math: Arithmetic = createArithmetic()) {
    this.arrays = arrays
    this.#spellings = new TextDecoder().decode(arrays.words).split('\n')
    this.#numbers = placesOf(this.#spellings)
    this.#math = math
    this.#short = new Int16Array(math.memory.buffer)
    this.#long = new Int32Array(math.memory.buffer)
    let used = 0
    const take = (bytes: number): number => {
      used += bytes
      return used - bytes
    }
    const put = ({buffer, byteOffset, byteLength}: Int16Array | Int32Array): number => {
      new Uint8Array(math.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), used)
      return take(byteLength)
    }
    this.#at = {
      window: take(2 * windowLength),
      hidden: take(2 * sizes.hidden),
      output: take(2 * sizes.output),
      firstWeights: put(arrays.firstWeights),
      firstBiases: put(arrays.firstBiases),
      secondWeights: put(arrays.secondWeights),
      secondBiases: put(arrays.secondBiases),
      items: take(2 * sizes.input * maxItems),
      words: take(2 * sizes.output * maxWords)
    }
    this.makeRoom(maxItems)
  }

  readonly #find = (word: string): number | undefined => this.#numbers.get(word)

  wordOf(spelling: string): number {
    return numberOf(spelling, this.#find)
  }

  spellingOf(word: number): string {
    return this.#spellings[word]!
  }

  /** A word's rough share of running text. */
  shareOf(word: number): number {
    // The commonest word is about a twentieth of any text.
    return Number((Math.exp((this.arrays.counts[word]! - this.arrays.counts[edge]!) / 8) / 20).toPrecision(2))
  }

  /** Makes sure that so many more items fit, and gives how many do. Item 0 is a block's edge. */
  makeRoom(items: number): number {
    if (this.#items.size + items >= maxItems) {
      this.#items.clear()
      this.itemOf(this.spellingOf(edge))
    }
    return maxItems - this.#items.size
  }

  itemOf(written: string): number {
    let item = this.#items.get(written)
    if (item === undefined) {
      item = this.#items.size
      this.#items.set(detach(written), item)
      const spelling = spellingOf(written)
      this.wordOfItem[item] = this.wordOf(spelling)
      this.#sumRows(
        this.arrays.inputRows,
        inputRowsOf(spelling, this.#find, this.arrays.classes),
        sizes.input,
        this.#at.items + 2 * sizes.input * item
      )
    }
    return item
  }

  isUsualPair(first: number, second: number): boolean {
    const {pairs} = this.arrays
    const one = pairBit(first, second, 0, 8 * pairs.length)
    if ((pairs[one >> 3]! & (1 << (one & 7))) === 0) return false
    const other = pairBit(first, second, 1, 8 * pairs.length)
    return (pairs[other >> 3]! & (1 << (other & 7))) !== 0
  }

  /** Reads the items before `left` and those from `right` on. */
  read(items: ArrayLike<number>, left: number, right: number): void {
    const at = this.#at
    const long = this.#long
    const half = sizes.input >> 1
    for (let slot = 0, to = at.window >> 2; slot < 2 * reach; slot++) {
      const from = (at.items >> 2) + half * items[slot < reach ? left - reach + slot : right + slot - reach]!
      for (let step = 0; step < half; step++) long[to++] = long[from + step]!
    }
    this.#math.layer(at.window, windowLength, at.firstWeights, at.firstBiases, at.hidden, sizes.hidden)
    this.#math.layer(at.hidden, sizes.hidden, at.secondWeights, at.secondBiases, at.output, sizes.output)
  }

  /** How well a word fills the place that was last read. The difference between two rivals is their log odds. */
  scoreOf(word: number): number {
    const {outputRows, outputBiases, classes} = this.arrays
    const row = this.#at.words + 2 * sizes.output * word
    if (this.#hasOutput[word] === 0) {
      this.#sumRows(outputRows, outputRowsOf(word, this.spellingOf(word), classes), sizes.output, row)
      this.#hasOutput[word] = 1
    }
    return (this.#math.dot(this.#at.output, row, 2 * sizes.output) / scales.value + outputBiases[word]!) / scales.value
  }

  #sumRows(table: Int8Array, rows: number[], size: number, place: number): void {
    for (let step = 0; step < size; step++) {
      let sum = 0
      for (let index = 0; index < rows.length; index++) sum += table[rows[index]! * size + step]!
      this.#short[(place >> 1) + step] = (sum * scales.value) / scales.stored
    }
  }
}

/** Loads a language's model, if it has one. */
export const modelOf: (language: string) => Model | undefined = lazyByKey((language) => {
  const url = dataUrl(`${language}.model`)
  return trainedLanguages.has(language)
    ? new Model(readData(url, (bytes) => unpackModel(gunzipSync(bytes))))
    : undefined
})

/** The weight of each piece of evidence. Where their sum is above zero, a word is suspect. */
export const weightsOf: (language: string) => Map<string, number> = lazyByKey((language) =>
  readData(dataUrl(`${language}.weights`), (bytes) => {
    const rows = bytes
      .toString()
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t'))
    return new Map(rows.map(([name, weight]) => [name!, Number(weight)]))
  })
)
