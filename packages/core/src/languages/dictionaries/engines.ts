import {groupBy} from '../../support/collections.ts'
import {WordSet} from '../lists/word-set.ts'
import {hunspellEngine} from './hunspell-engine.ts'
import type {HunspellPair} from './hunspell-pair.ts'
import {nspellEngine} from './nspell-engine.ts'

export type EngineName = 'nspell' | 'hunspell'

/** Tells right words from wrong. It does not suggest: Hunspell cuts that off by a clock, so results would vary. */
export interface Engine {
  accepts(word: string): boolean
}

export function pairEngines(pairs: HunspellPair[], name: EngineName): Engine[] {
  return name === 'hunspell'
    ? pairs.map(hunspellEngine)
    : [...groupBy(pairs, ({aff}) => aff).values()].map(nspellEngine)
}

/** A plain list as a whole dictionary. Each word of a phrase counts by itself. */
export function listEngine(entries: string[], tag: string): Engine {
  const words = new WordSet(entries.flatMap((entry) => entry.split(/[\s.‐‑-]+/)).filter(Boolean))
  return {accepts: (word) => words.matches({word, before: '', after: ''}, tag).length > 0}
}
