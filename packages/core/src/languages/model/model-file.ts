// The layout of a language's model, which training writes and the checker reads.

/** The items that the network reads on each side of a place. */
export const reach = 4
export const sizes = {input: 32, hidden: 128, output: 64} as const
/** What the integers are multiplied by: an input, a layer's result and an output row all by the first. */
export const scales = {value: 64, weight: 1024, stored: 32} as const

/** In the vocabulary, these stand for no word, for a block's edge, for code and for a number. */
export const [nothing, edge, code, number] = [0, 1, 2, 3]

/** How a rival differs from its word. */
export const rivalKinds = [
  'accent',
  'soundAlike',
  'sameClass',
  'number',
  'ending',
  'swap',
  'letterLost',
  'letterExtra',
  'letterWrong',
  'extra',
  'missing'
] as const

export const arrayTypes = {
  /** The vocabulary in UTF-8, commonest first, a word a line. */
  words: Uint8Array,
  /** For each word, the log of its count times eight, and its class by the endings that it can take. */
  counts: Uint8Array,
  classes: Uint8Array,
  /** Where each word's rivals start. */
  rivalStarts: Uint32Array,
  rivals: Uint16Array,
  kinds: Uint8Array,
  /** For each word, the small word that often follows it, and the one that often comes before it. */
  expected: Uint16Array,
  /** A Bloom filter of the pairs of words that are usual. */
  pairs: Uint8Array,
  inputRows: Int8Array,
  outputRows: Int8Array,
  outputBiases: Int16Array,
  firstWeights: Int16Array,
  firstBiases: Int32Array,
  secondWeights: Int16Array,
  secondBiases: Int32Array
}

export type ModelArrays = {[Name in keyof typeof arrayTypes]: InstanceType<(typeof arrayTypes)[Name]>}

/** Each array stands after its length in bytes, and is padded to a multiple of four. */
export function unpackModel(bytes: Uint8Array): ModelArrays {
  const {buffer} = new Uint8Array(bytes)
  let at = 0
  const arrays = Object.entries(arrayTypes).map(([name, Type]) => {
    const [length = 0] = new Uint32Array(buffer, at, 1)
    const array = new Type(buffer, at + 4, length / Type.BYTES_PER_ELEMENT)
    at += 4 + length + (-length & 3)
    return [name, array]
  })
  if (at !== bytes.length) throw new Error('it is not a whole model')
  return Object.fromEntries(arrays)
}

/** The two bits of `pairs` that stand for a pair of words. */
export function pairBit(first: number, second: number, which: 0 | 1, bits: number): number {
  const hash = Math.imul(first * 65_536 + second, which ? 0x85ebca6b : 0x9e3779b1)
  return (Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35) >>> 8) % bits
}
