import {detach} from '../../support/letters.ts'

/**
 * The verdict on a token that stands free. It is `listed` if the dictionary has it just so, and `regular` if a rule
 * makes it. A `name` is exempt, and shaped like a product's. One `ofParts` is judged between its hyphens.
 */
export type Mark = 'listed' | 'regular' | 'wrong' | 'exempt' | 'upperCase' | 'name' | 'ofParts'

/** The distinct tokens in one language, each with a number, so that it is judged once for the whole site. */
export class Tokens {
  readonly words: string[] = []
  readonly marks: Mark[] = []
  /** Where each is in the tally that last counted it. */
  readonly placesInTally: number[] = []
  readonly #numbers = new Map<string, number>()
  readonly #markOf: (token: string) => Mark

  constructor(markOf: (token: string) => Mark) {
    this.#markOf = markOf
  }

  numberOf(text: string, start = 0, end = text.length): number {
    const known = this.#numbers.get(text.slice(start, end))
    if (known !== undefined) return known
    const word = detach(text.slice(start, end))
    this.marks.push(this.#markOf(word))
    this.#numbers.set(word, this.words.length)
    this.placesInTally.push(0)
    return this.words.push(word) - 1
  }
}
