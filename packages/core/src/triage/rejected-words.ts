import {lowerCase} from '../languages/casing.ts'
import {closeGap, splitClitics} from '../languages/clitics.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {withoutCopies} from '../text/copies.ts'
import type {Rejection} from '../types/observation.ts'

/** A rejected word with all its occurrences in one language. */
export interface RejectedWord {
  /** Without an elided article, a possessive ending or a gender gap. */
  word: string
  /** The same in lower case. */
  key: string
  /** In the order of the pages' names. */
  rejections: Rejection[]
  /** Those that somebody wrote, without the copies that a theme makes. */
  written: Rejection[]
}

export function coreOf(written: string, language: string): string {
  return closeGap(splitClitics(asSpelled(written), language).core, language).closed
}

export function groupRejections(rejections: Rejection[], language: string): RejectedWord[] {
  const coreOfWritten = lazyByKey((written: string) => coreOf(written, language))
  return [...groupBy(rejections, ({word}) => coreOfWritten(word))]
    .map(([word, group]) => ({word, key: lowerCase(word, language), rejections: group, written: withoutCopies(group)}))
    .sort((a, b) => compareText(a.word, b.word))
}

/** More uses than this say nothing new. How often a word is written is evidence of its own. */
const maxUses = 12

export function withFirstUses(rejected: RejectedWord): RejectedWord {
  return {...rejected, rejections: rejected.written.slice(0, maxUses)}
}
