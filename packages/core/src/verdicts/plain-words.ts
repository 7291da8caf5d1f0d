import {detach} from '../letters.ts'
import type {LanguageTally} from './tally.ts'

/** A word that passed just as it stands. It holds its own count while a tally is counting it, which saves a look-up. */
export interface PlainWord {
  word: string
  hash: number
  count: number
  tally: LanguageTally | undefined
}

function hashOf(text: string, start: number, end: number): number {
  let hash = 0
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash ^ (hash >>> 15)) & 0x3fffffff
}

/**
 * The words that are known to be right, found by their place in a text. Nearly every word of a site ends here, and a
 * `Map` would need each one cut out as a string first, which takes several times as long.
 */
export class PlainWords {
  #slots: (PlainWord | undefined)[] = new Array(1 << 12).fill(undefined)
  #size = 0

  find(text: string, start: number, end: number): PlainWord | undefined {
    const slots = this.#slots
    const hash = hashOf(text, start, end)
    for (let slot = hash; ; slot++) {
      const entry = slots[slot & (slots.length - 1)]
      if (entry === undefined) return undefined
      if (entry.hash !== hash || entry.word.length !== end - start) continue
      let at = start
      while (at < end && text.charCodeAt(at) === entry.word.charCodeAt(at - start)) at++
      if (at === end) return entry
    }
  }

  add(word: string): PlainWord {
    const known = this.find(word, 0, word.length)
    if (known) return known
    if (++this.#size * 2 > this.#slots.length) {
      const entries = this.#slots
      this.#slots = new Array(entries.length * 4).fill(undefined)
      for (const entry of entries) if (entry) this.#place(entry)
    }
    return this.#place({word: detach(word), hash: hashOf(word, 0, word.length), count: 0, tally: undefined})
  }

  #place(entry: PlainWord): PlainWord {
    const mask = this.#slots.length - 1
    let slot = entry.hash
    while (this.#slots[slot & mask]) slot++
    this.#slots[slot & mask] = entry
    return entry
  }
}
