import {assetUrl} from '../../support/assets.ts'
import {LangspellError} from '../../support/errors.ts'
import {instantiate} from '../../support/wasm.ts'

/** The functions of `layer.wat`. Places are in bytes of `memory`. */
export interface Arithmetic {
  memory: {buffer: ArrayBuffer}
  dot(a: number, b: number, bytes: number): number
  layer(input: number, inputs: number, weights: number, biases: number, output: number, outputs: number): void
}

/** The same sums, some ten times slower. */
export function plainArithmetic(): Arithmetic {
  const buffer = new ArrayBuffer(256 * 65_536)
  const [short, long] = [new Int16Array(buffer), new Int32Array(buffer)]
  return {
    memory: {buffer},
    dot(a, b, bytes) {
      let sum = 0
      for (let at = 0; at < bytes >> 1; at++) sum = (sum + short[(a >> 1) + at]! * short[(b >> 1) + at]!) | 0
      return sum
    },
    layer(input, inputs, weights, biases, output, outputs) {
      for (let unit = 0; unit < outputs; unit++) {
        let sum = long[(biases >> 2) + unit]!
        for (
          let at = input >> 1, end = at + inputs, weight = (weights >> 1) + (unit & ~15) * inputs + 2 * (unit & 15);
          at < end;
          at += 2, weight += 32
        )
          sum = (sum + short[at]! * short[weight]! + short[at + 1]! * short[weight + 1]!) | 0
        short[(output >> 1) + unit] = Math.max(0, Math.min(32_767, sum >> 10))
      }
    }
  }
}

export function createArithmetic(): Arithmetic {
  try {
    return instantiate(assetUrl('layer.wasm')).exports as Arithmetic
  } catch (error) {
    if (error instanceof LangspellError) throw error
    // Memory may be limited, and old processors lack the vector instructions.
    return plainArithmetic()
  }
}
