import {detach} from './letters.ts'

/** A word in a table, with room for its owner to count it. */
export interface Counted<Counter = never> {
  word: string
  hash: number
  count: number
  /** Who is counting, when that changes. */
  counter: Counter | undefined
  /** What the owner has found out about the word. It starts as 0. */
  mark: number
}

export function hashOf(text: string, start: number, end: number): number {
  let hash = 0
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash ^ (hash >>> 15)) & 0x3fffffff
}

/**
 * Words that are found by their place in a text. Every word of a site comes through one, and a `Map` would need each
 * cut out as a string first.
 */
export class WordTable<Counter = never> {
  readonly entries: Counted<Counter>[] = []
  #slots: (Counted<Counter> | undefined)[] = new Array(1 << 10).fill(undefined)

  find(text: string, start = 0, end = text.length): Counted<Counter> | undefined {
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

  /** Finds a word, which is added if it is new. */
  add(text: string, start = 0, end = text.length): Counted<Counter> {
    const known = this.find(text, start, end)
    if (known) return known
    const entry = {
      word: detach(text.slice(start, end)),
      hash: hashOf(text, start, end),
      count: 0,
      counter: undefined,
      mark: 0
    }
    this.entries.push(entry)
    if (this.entries.length * 2 <= this.#slots.length) this.#file(entry)
    else {
      this.#slots = new Array(this.#slots.length * 4).fill(undefined)
      for (const each of this.entries) this.#file(each)
    }
    return entry
  }

  /** Adds words that have spaces between them, each with its count. */
  addAll(words: string, counts?: readonly number[]): void {
    for (let start = 0, index = 0; start < words.length; index++) {
      const space = words.indexOf(' ', start)
      const end = space === -1 ? words.length : space
      this.add(words, start, end).count += counts?.[index] ?? 1
      start = end + 1
    }
  }

  #file(entry: Counted<Counter>): void {
    let slot = entry.hash
    while (this.#slots[slot & (this.#slots.length - 1)]) slot++
    this.#slots[slot & (this.#slots.length - 1)] = entry
  }
}
