import {allMatches} from '../support/collections.ts'
import type {Block, Run} from '../text/block.ts'
import {rejectionAt} from '../text/use-at.ts'
import {maskMatches, maskSpan, withoutTex} from '../text/words/not-prose.ts'
import type {Rejection} from '../types/scan.ts'
import {findLeftovers, isExpected, kinds, type Leftover} from './leftover/stray-syntax.ts'

const keyShaped = /(?<![^\s("“])[A-Za-z][\w-]*(?:[.:_][\w-]+)+(?![^\s)"”.,!?])/g

/** Gathers one built page's leftovers. */
export class PageLeftovers {
  readonly #found: Rejection[] = []
  readonly #options: {ignorePatterns: RegExp[]; findsKeys?: boolean}

  constructor(options: {ignorePatterns: RegExp[]; findsKeys?: boolean}) {
    this.#options = options
  }

  /** Notes a run's leftovers, and gives the run without those whose words are no words. */
  take(block: Block, run: Run): Run {
    const {ignorePatterns, findsKeys} = this.#options
    const text = ignorePatterns.reduce(maskMatches, withoutTex(run.text))
    for (const {0: key, index} of findsKeys ? allMatches(text, keyShaped) : [])
      this.#found.push(rejectionAt('key', block, run, {start: index, end: index + key.length}))
    let rest = run
    for (const leftover of findLeftovers(text, block, run)) {
      const {kind} = leftover
      const slip = {kind, reason: kinds[kind].reason, isSure: false}
      this.#found.push({...rejectionAt('leftover', block, run, leftover), slip})
      if (!('isProse' in kinds[kind])) rest = {...rest, text: maskSpan(rest.text, leftover)}
    }
    return rest
  }

  /** Those that the page does not explain. A `key` is one only if a translation file has it. */
  unexpected(code: string, html: string): Rejection[] {
    const slips = new Set(this.#found.flatMap(({slip}) => (slip ? (slip.kind as Leftover['kind']) : [])))
    const expected: (string | undefined)[] = [...slips].filter((kind) => isExpected(kind, code, html))
    return this.#found.filter(({slip}) => !expected.includes(slip?.kind))
  }
}
