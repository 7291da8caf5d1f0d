import {detach} from './letters.ts'

/** Words that have spaces between them, and how often each occurs. Without counts, each occurs once. */
export interface CountedWords {
  words: string
  counts?: number[]
}

/** How often each word occurs. */
export class WordCounts {
  readonly #counts = new Map<string, number>()

  has(word: string): boolean {
    return this.#counts.has(word)
  }

  countOf(word: string): number {
    return this.#counts.get(word) ?? 0
  }

  total(): number {
    return [...this.#counts.values()].reduce((sum, count) => sum + count, 0)
  }

  addAll({words, counts}: CountedWords): void {
    const list = words === '' ? [] : words.split(' ')
    for (let index = 0; index < list.length; index++) {
      const word = list[index]!
      const count = this.#counts.get(word)
      this.#counts.set(count === undefined ? detach(word) : word, (count ?? 0) + (counts?.[index] ?? 1))
    }
  }

  all(): Required<CountedWords> {
    return {words: [...this.#counts.keys()].join(' '), counts: [...this.#counts.values()]}
  }

  entries(): {word: string; count: number}[] {
    return Array.from(this.#counts, ([word, count]) => ({word, count}))
  }
}
