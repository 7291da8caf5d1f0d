import {detach} from '../../support/letters.ts'
import {WordTable} from '../../support/word-table.ts'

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
  readonly #table = new WordTable()
  readonly #markOf: (token: string) => Mark

  constructor(markOf: (token: string) => Mark) {
    this.#markOf = markOf
  }

  numberOf(text: string, start = 0, end = text.length): number {
    const known = this.#table.find(text, start, end)
    if (known !== -1) return known
    const word = detach(text.slice(start, end))
    this.marks.push(this.#markOf(word))
    this.words.push(word)
    this.placesInTally.push(0)
    return this.#table.add(word)
  }
}
