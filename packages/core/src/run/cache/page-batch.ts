import {hashOf} from '../../support/packed-words.ts'
import {SiteVocabulary} from '../../triage/site-vocabulary.ts'
import type {PageScan, Vocabulary} from '../../types/scan.ts'
import type {Store} from './store.ts'

const usualSize = 32
const maxSize = 96

/** A page's scan and its vocabulary, each as JSON, and the key that they were made for. */
export interface PageEntry {
  key: string
  scan: Buffer | string
  vocabulary: Buffer | string
}

export interface PageStore {
  store: Store
  key: string
}

/** Cuts a list of pages where their names say, so that a page that comes or goes changes only its own batch. */
export function inBatches<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[][] {
  const batches: Item[][] = []
  for (const item of items) {
    const last = batches.at(-1)
    if (last && last.length < maxSize && (hashOf(nameOf(item)) >>> 20) % usualSize !== 0) last.push(item)
    else batches.push([item])
  }
  return batches
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = []
  for (let start = 0, end = bytes.indexOf(10); end !== -1; start = end + 1, end = bytes.indexOf(10, start))
    lines.push(bytes.subarray(start, end))
  return lines
}

/**
 * The results of neighbouring pages, in one slot of the cache, with the sum of their vocabulary. Pages mostly share
 * their words, so a run then adds up a few sums in place of every page. The slot has the sum, and three lines a page.
 */
export class PageBatch {
  readonly #store: Store
  readonly #slot: string
  readonly #version: string
  readonly #onSum: (vocabulary: Vocabulary) => void
  readonly #stored = new Map<string, PageEntry>()
  #storedSum: Buffer | undefined
  #entries: PageEntry[] = []
  #left: number

  constructor({store, key}: PageStore, files: string[], onSum: (vocabulary: Vocabulary) => void) {
    this.#store = store
    this.#slot = `pages from ${files[0]}`
    this.#version = key
    this.#left = files.length
    this.#onSum = onSum
    const [sum, ...lines] = linesOf(store.readBytes(this.#slot, key) ?? Buffer.alloc(0))
    this.#storedSum = sum
    for (let at = 0; at < lines.length; at += 3)
      this.#stored.set(String(lines[at]), {key: String(lines[at]), scan: lines[at + 1]!, vocabulary: lines[at + 2]!})
  }

  get hasStored(): boolean {
    return this.#stored.size > 0
  }

  find(key: string): PageEntry | undefined {
    return this.#stored.get(key)
  }

  /** The stored scans, as if all of their pages had been found. */
  replay(): PageScan[] {
    if (this.#storedSum) this.#onSum(JSON.parse(String(this.#storedSum)))
    return [...this.#stored.values()].map(({scan}) => JSON.parse(String(scan)))
  }

  /** Lets go of what was stored, once no more pages will be found in it. */
  forgetStored(): void {
    this.#stored.clear()
    this.#storedSum = undefined
  }

  /** Takes a page's entry, or nothing for a page that has none. The last one completes the batch. */
  add(entry?: PageEntry): void {
    if (entry) this.#entries.push(entry)
    if (--this.#left > 0) return
    const isSame = this.#entries.length === this.#stored.size && this.#entries.every(({key}) => this.#stored.has(key))
    this.#onSum(isSame && this.#storedSum ? JSON.parse(String(this.#storedSum)) : this.#save())
    this.#entries = []
  }

  #save(): Vocabulary {
    const words = new SiteVocabulary()
    for (const {vocabulary} of this.#entries) words.add(JSON.parse(String(vocabulary)))
    const sum = words.toVocabulary()
    const lines = [JSON.stringify(sum), ...this.#entries.flatMap(({key, scan, vocabulary}) => [key, scan, vocabulary])]
    this.#store.write(this.#slot, this.#version, ...lines.flatMap((line) => [line, '\n']))
    return sum
  }
}

/** Notes a run's batches by their first pages, so that the next run can go through them before its own pages exist. */
export function noteBatches({store, key}: PageStore, firstFiles: string[]): void {
  const list = JSON.stringify(firstFiles)
  if (store.read('last batches', key) !== list) store.write('last batches', key, list)
}

export function hasLastBatches({store, key}: PageStore): boolean {
  return store.read('last batches', key) !== undefined
}

export function lastBatches(cache: PageStore, onSum: (vocabulary: Vocabulary) => void): PageBatch[] {
  const firstFiles: string[] = JSON.parse(cache.store.read('last batches', cache.key) ?? '[]')
  return firstFiles.map((file) => new PageBatch(cache, [file], onSum))
}
