import {WordTable} from './word-table.ts'

/** Words that have spaces between them, and how often each occurs. Without counts, each occurs once. */
export interface CountedWords {
  words: string
  counts?: number[]
}

/** How often each word occurs. */
export class WordCounts {
  readonly #table = new WordTable()
  readonly #counts: number[] = []

  has(word: string): boolean {
    return this.#table.find(word) !== -1
  }

  countOf(word: string): number {
    return this.#counts[this.#table.find(word)] ?? 0
  }

  total(): number {
    return this.#counts.reduce((sum, count) => sum + count, 0)
  }

  addAll({words, counts}: CountedWords): void {
    for (let start = 0, index = 0; start < words.length; index++) {
      const space = words.indexOf(' ', start)
      const end = space === -1 ? words.length : space
      const number = this.#table.add(words, start, end)
      if (number === this.#counts.length) this.#counts.push(0)
      this.#counts[number]! += counts === undefined ? 1 : counts[index]!
      start = end + 1
    }
  }

  all(): Required<CountedWords> {
    return {words: this.#table.text(), counts: this.#counts}
  }

  entries(): {word: string; count: number}[] {
    const words = this.#table.text().split(' ')
    return this.#counts.map((count, number) => ({word: words[number]!, count}))
  }
}
