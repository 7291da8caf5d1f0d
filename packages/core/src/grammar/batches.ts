import {lazy} from '../support/lazy.ts'
import {type GrammarServer, ServerFault} from './server.ts'
import type {Match} from './types.ts'

/** Some 1,500 words, which a server reads in a second or two. */
const usualLength = 10_000
/** Enough to find the one paragraph of a batch on which a server fails, and few enough to give up on a broken one. */
const maxFailuresInARow = 16
const separator = '\n\n'

const sentences = lazy(() => new Intl.Segmenter('und', {granularity: 'sentence'}))

function shifted(matches: Match[], by: number): Match[] {
  return matches.map((match) => ({...match, start: match.start + by, end: match.end + by}))
}

/** The start of the sentence that is nearest to the middle of a text, or else of the word. */
function middleOf(text: string): number | undefined {
  const half = Math.floor(text.length / 2)
  const {index, segment} = sentences().segment(text).containing(half)!
  return [index, index + segment.length, text.indexOf(' ', half) + 1].find((at) => at > 0 && at < text.length)
}

/** Paragraphs in their order, in groups that each fill one request. */
export function inBatches<Item extends {text: string}>(items: Item[]): Item[][] {
  const batches: Item[][] = []
  let room = 0
  for (const item of items) {
    if (item.text.length > room) {
      batches.push([])
      room = usualLength
    }
    batches.at(-1)!.push(item)
    room -= item.text.length + separator.length
  }
  return batches
}

/** Sends batches, and halves those that the server cannot take whole. */
export class BatchSender {
  /** The last thing that went wrong. */
  fault: string | undefined
  /** Nothing more is sent. */
  hasGivenUp = false
  readonly #server: GrammarServer
  #maxLength = usualLength
  #failures = 0

  constructor(server: GrammarServer) {
    this.#server = server
  }

  /** The matches in each text, or `undefined` for one that got no whole answer. */
  async send(texts: string[], language: string): Promise<(Match[] | undefined)[]> {
    if (this.hasGivenUp) return texts.map(() => undefined)
    const whole = texts.join(separator)
    const middle = texts.length === 1 && whole.length > this.#maxLength ? middleOf(whole) : undefined
    if (middle) return [await this.#sendInTwo(whole, middle, language)]
    if (texts.length > 1 && whole.length > this.#maxLength) return this.#sendHalves(texts, language)
    try {
      const matches = await this.#server.check(whole, language)
      this.#failures = 0
      let next = 0
      return texts.map((text) => {
        const start = next
        next += text.length + separator.length
        return shifted(
          matches.filter((match) => match.start >= start && match.end <= start + text.length),
          -start
        )
      })
    } catch (error) {
      if (!(error instanceof ServerFault)) throw error
      if (!this.hasGivenUp) this.fault = error.message
      this.hasGivenUp ||= error.blame === 'server' || ++this.#failures >= maxFailuresInARow
      if (error.blame === 'too-large') this.#maxLength = Math.min(this.#maxLength, Math.floor(whole.length * 0.6))
      if (texts.length > 1) return this.#sendHalves(texts, language)
      return error.blame === 'too-large' && middleOf(whole) ? this.send(texts, language) : [undefined]
    }
  }

  async #sendHalves(texts: string[], language: string): Promise<(Match[] | undefined)[]> {
    const half = Math.ceil(texts.length / 2)
    return [...(await this.send(texts.slice(0, half), language)), ...(await this.send(texts.slice(half), language))]
  }

  async #sendInTwo(text: string, at: number, language: string): Promise<Match[] | undefined> {
    const [first, second] = await this.#sendHalves([text.slice(0, at), text.slice(at)], language)
    return first && second && [...first, ...shifted(second, at)]
  }
}
