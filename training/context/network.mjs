// Trains one language's network, and writes its model file.
import {execFileSync} from 'node:child_process'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {inputRowsOf, outputRowsOf, rowCounts} from '../../packages/core/dist/languages/model/items.js'
import {arrayTypes, reach, scales, sizes} from '../../packages/core/dist/languages/model/model-file.js'
import {loadSettings} from '../../packages/core/dist/options/settings.js'
import {openProject} from '../../packages/core/dist/run/project.js'
import {dataUrl} from '../../packages/core/dist/support/assets.js'
import {dataFolder} from '../manifest.mjs'
import {languages} from './languages.mjs'
import {countPairs} from './pairs.mjs'
import {findRivals, makeVocabulary, readText} from './vocabulary.mjs'

const inputRowCount = rowCounts.inputWords + rowCounts.endings + rowCounts.classes + rowCounts.shapes
const outputRowCount = rowCounts.outputWords + rowCounts.endings + rowCounts.classes

/** The reverse of `unpackModel`. */
function packModel(arrays) {
  return Buffer.concat(
    Object.keys(arrayTypes).flatMap((name) => {
      const {buffer, byteOffset, byteLength} = arrays[name]
      return [
        Buffer.from(Uint32Array.of(byteLength).buffer),
        Buffer.from(buffer, byteOffset, byteLength),
        Buffer.alloc(-byteLength & 3)
      ]
    })
  )
}

const rounds = 3
const windowLength = 2 * reach * sizes.input

function runTrainer(language, arrays) {
  const [program, input, output] = ['network', 'input', 'output'].map((name) =>
    path.join(dataFolder, 'network', `${language}.${name}`)
  )
  mkdirSync(path.dirname(program), {recursive: true})
  const defines = {
    REACH: reach,
    INPUT: sizes.input,
    HIDDEN: sizes.hidden,
    OUTPUT: sizes.output,
    INPUT_ROWS: inputRowCount,
    OUTPUT_ROWS: outputRowCount,
    ROUNDS: rounds
  }
  const flags = [
    '-O3',
    '-march=native',
    '-ffast-math',
    '-funroll-loops',
    ...Object.entries(defines).map(([name, value]) => `-D${name}=${value}`)
  ]
  execFileSync('cc', [...flags, fileURLToPath(new URL('network.c', import.meta.url)), '-o', program, '-lm'])
  const parts = arrays.flatMap((array) => [Int32Array.of(array.length), Int32Array.from(array)])
  writeFileSync(input, Buffer.concat(parts.map(({buffer}) => Buffer.from(buffer))))
  execFileSync(program, [input, output])
  return new Float32Array(new Uint8Array(readFileSync(output)).buffer)
}

function rounded(Type, values, scale) {
  const limit = 2 ** (8 * Type.BYTES_PER_ELEMENT - 1) - 1
  return Type.from(values, (value) => Math.max(-limit, Math.min(limit, Math.round(value * scale))))
}

/** A layer's weights in the order in which layer.wat reads them. */
function inPairs(weights, inputs) {
  return weights.map((_, at) => {
    const [block, inside] = [Math.floor(at / (16 * inputs)), at % (16 * inputs)]
    return weights[(16 * block + ((inside >> 1) & 15)) * inputs + 2 * (inside >> 5) + (inside & 1)]
  })
}

export async function trainNetwork(language) {
  const {spellers} = await openProject(await loadSettings({config: false, baseline: false}))
  const text = readText(language)
  const vocabulary = makeVocabulary(text, language, spellers.forTag(language).accepts)
  const {words, counts, find, wordOf} = vocabulary
  const {rivals, classes} = findRivals(vocabulary, language)
  const rivalStarts = [0]
  for (const own of rivals) rivalStarts.push(rivalStarts.at(-1) + own.size)
  const allRivals = rivals.flatMap((own) => [...own.keys()])
  const learned = runTrainer(language, [
    text.sequence,
    wordOf,
    text.spellings.flatMap((spelling) => inputRowsOf(spelling, find, classes)),
    words.flatMap((word, index) => outputRowsOf(index, word, classes)),
    rivalStarts,
    allRivals,
    counts
  ])
  let at = 0
  const take = (length) => {
    at += length
    return learned.subarray(at - length, at)
  }
  const model = packModel({
    words: Buffer.from(words.join('\n')),
    counts: Uint8Array.from(counts, (count) => Math.round(8 * Math.log(count))),
    classes,
    rivalStarts: Uint32Array.from(rivalStarts),
    rivals: Uint16Array.from(allRivals),
    kinds: Uint8Array.from(rivals.flatMap((own) => [...own.values()])),
    ...countPairs(text.sequence, vocabulary, rivals, languages[language].small.map(find)),
    inputRows: rounded(Int8Array, take(inputRowCount * sizes.input), scales.stored),
    outputRows: rounded(Int8Array, take(outputRowCount * sizes.output), scales.stored),
    outputBiases: rounded(Int16Array, take(words.length), scales.value),
    firstWeights: rounded(Int16Array, inPairs(take(sizes.hidden * windowLength), windowLength), scales.weight),
    firstBiases: rounded(Int32Array, take(sizes.hidden), scales.weight * scales.value),
    secondWeights: rounded(Int16Array, inPairs(take(sizes.output * sizes.hidden), sizes.hidden), scales.weight),
    secondBiases: rounded(Int32Array, take(sizes.output), scales.weight * scales.value)
  })
  writeFileSync(dataUrl(`${language}.model`), gzipSync(model, {level: 9}))
}
