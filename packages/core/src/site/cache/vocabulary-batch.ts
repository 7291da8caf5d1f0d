import type {Vocabulary} from '../../page/verdicts/page-scan.ts'
import {digest} from '../../support/digest.ts'
import {SiteVocabulary} from '../triage/site-vocabulary.ts'
import type {Store} from './store.ts'

export const pagesPerBatch = 48

/**
 * Sums up the vocabulary of neighbouring pages, and caches the sum. Pages mostly share their words, so a run then adds
 * up a few sums in place of every page, and a changed page costs one batch.
 */
export class VocabularyBatch {
  readonly #store: Store
  readonly #slot: string
  readonly #onSum: (vocabulary: Vocabulary) => void
  #left: number
  #pages: {key: string; json: string}[] = []

  constructor(store: Store, files: string[], onSum: (vocabulary: Vocabulary) => void) {
    this.#store = store
    this.#slot = `vocabulary from ${files[0]}`
    this.#left = files.length
    this.#onSum = onSum
  }

  /** Takes a page's cache key and its vocabulary as JSON, or nothing for a page that could not be read. */
  add(page?: {key: string; json: string}): void {
    if (page) this.#pages.push(page)
    if (--this.#left > 0) return
    const key = digest(...this.#pages.map((each) => each.key).sort())
    const stored = this.#store.read(this.#slot, key)
    this.#onSum(stored ? JSON.parse(stored) : this.#sum(key))
    this.#pages = []
  }

  #sum(key: string): Vocabulary {
    const vocabulary = new SiteVocabulary()
    for (const {json} of this.#pages) vocabulary.add(JSON.parse(json))
    const sum = vocabulary.toVocabulary()
    this.#store.write(this.#slot, key, JSON.stringify(sum))
    return sum
  }
}
