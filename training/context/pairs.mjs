// What the counts of neighbouring words say, which spares the network most places.
import {code, pairBit} from '../../packages/core/dist/languages/model/model-file.js'

const filterBytes = 400_000
const minCount = 3
/** A pair is not usual if a rival makes one that is this many times as common. */
const maxRatio = 4
/** A small word is expected beside a word if it stands there this often. */
const minExpectedShare = 0.12

export function countPairs(sequence, {wordOf, counts}, rivals, small) {
  const pairs = new Map()
  for (let at = 1; at < sequence.length; at++) {
    // Keys stay within V8's small integers.
    const key = (wordOf[sequence[at - 1]] * 65_536 + wordOf[sequence[at]]) | 0
    pairs.set(key, (pairs.get(key) ?? 0) + 1)
  }
  const countOf = (first, second) => pairs.get((first * 65_536 + second) | 0) ?? 0
  const [filter, expected] = [new Uint8Array(filterBytes), new Uint16Array(2 * counts.length)]
  for (const [key, count] of pairs) {
    const [first, second] = [key >>> 16, key & 65_535]
    if (count < minCount || first === 0 || second === 0) continue
    const isOutdone = (word, withRival) =>
      [...rivals[word].keys()].some(
        (rival) =>
          rival > code &&
          counts[rival] < 30 * counts[word] &&
          withRival(rival) > maxRatio * count * Math.max(1, counts[rival] / counts[word])
      )
    // Slips between common words are in any large text, but far rarer than chance would make them.
    if ((count * sequence.length) / (counts[first] * counts[second]) < 0.1 && first > code && second > code) continue
    if (isOutdone(first, (rival) => countOf(rival, second)) || isOutdone(second, (rival) => countOf(first, rival)))
      continue
    for (const which of [0, 1]) {
      const bit = pairBit(first, second, which, 8 * filterBytes)
      filter[bit >> 3] |= 1 << (bit & 7)
    }
  }
  for (let word = code + 1; word < counts.length && counts[word] >= 50; word++) {
    for (const [side, beside] of [(each) => countOf(word, each), (each) => countOf(each, word)].entries()) {
      const [best] = small.toSorted((a, b) => beside(b) - beside(a))
      if (beside(best) >= minExpectedShare * counts[word]) expected[2 * word + side] = best
    }
  }
  return {pairs: filter, expected}
}
