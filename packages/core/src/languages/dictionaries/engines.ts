import {readFileSync} from 'node:fs'
import {groupBy} from '../../support/collections.ts'
import {WordSet} from '../lists/word-set.ts'
import type {Profile} from '../profiles/profile.ts'
import {affixEngine} from './affix-engine.ts'
import type {DictionarySource} from './catalog.ts'
import {hunspellEngine} from './hunspell-engine.ts'
import type {HunspellPair} from './hunspell-pair.ts'
import {nspellEngine} from './nspell-engine.ts'

export type EngineName = 'nspell' | 'hunspell' | 'built-in'

/** Tells right words from wrong. It does not suggest: Hunspell cuts that off by a clock, so results would vary. */
export interface Engine {
  accepts(word: string): boolean
}

export function pairEngines(pairs: HunspellPair[], name: EngineName): Engine[] {
  return name === 'hunspell'
    ? pairs.map(hunspellEngine)
    : [...groupBy(pairs, ({aff}) => aff).values()].map(nspellEngine)
}

/** The built-in dictionaries of one language, which share their affix file. nspell, unlike Hunspell, never cuts a word. */
export function builtInEngine(sources: DictionarySource[], {engine}: Profile): Engine {
  const lines = sources.map(({dic}) => readFileSync(dic)).map((bytes) => bytes.subarray(bytes.indexOf('\n')))
  const dic = lines.length === 1 ? lines[0]! : Buffer.concat(lines)
  return affixEngine(readFileSync(sources[0]!.aff!, 'utf8'), dic, engine !== 'nspell')
}

/** A plain list as a whole dictionary. Each word of a phrase counts by itself. */
export function listEngine(entries: string[], tag: string): Engine {
  const words = new WordSet(entries.flatMap((entry) => entry.split(/[\s.‐‑-]+/)).filter(Boolean))
  return {accepts: (word) => words.matches({word, before: '', after: ''}, tag).length > 0}
}
