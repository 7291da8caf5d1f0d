import {readData} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {affixEngine} from '../engines/affix-engine.ts'
import type {Engine} from '../engines/engine.ts'
import {hunspellEngine} from '../engines/hunspell-engine.ts'
import type {HunspellPair} from '../engines/hunspell-pair.ts'
import {nspellEngine} from '../engines/nspell-engine.ts'
import {WordSet} from '../lists/word-set.ts'
import type {Profile} from '../profiles/profile.ts'
import type {DictionarySource} from './catalog.ts'

export type EngineName = 'nspell' | 'hunspell' | 'built-in'

export function pairEngines(pairs: HunspellPair[], name: EngineName): Engine[] {
  return name === 'hunspell'
    ? pairs.map(hunspellEngine)
    : [...groupBy(pairs, ({aff}) => aff).values()].map(nspellEngine)
}

/** The built-in dictionaries of one language, which share their affix file. nspell, unlike Hunspell, never cuts a word. */
export function builtInEngine(sources: DictionarySource[], {engine}: Profile): Engine {
  const lines = sources.map(({dic}) => readData(dic)).map((bytes) => bytes.subarray(bytes.indexOf('\n')))
  const dic = lines.length === 1 ? lines[0]! : Buffer.concat(lines)
  return affixEngine(readData(sources[0]!.aff!, String), dic, engine !== 'nspell')
}

/** A plain list as a whole dictionary. Each word of a phrase counts by itself. */
export function listEngine(entries: string[], tag: string): Engine {
  const words = new WordSet(entries.flatMap((entry) => entry.split(/[\s.‐‑-]+/)).filter(Boolean))
  return {accepts: (word) => words.matches({word, before: '', after: ''}, tag).length > 0}
}
