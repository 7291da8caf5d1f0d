import {getWasmModule, Hunspell} from 'hunspell-wasm'
import type NSpell from 'nspell'
import {load} from '../assets.ts'
import {groupBy} from '../collections.ts'
import {WordSet} from '../lists/word-set.ts'
import type {HunspellPair} from './hunspell-pair.ts'

export type EngineName = 'nspell' | 'hunspell'

/** Tells right words from wrong. It does not suggest: Hunspell cuts that off by a clock, so results would vary. */
export interface Engine {
  accepts(word: string): boolean
}

let wasm: unknown

/** Starts the WebAssembly runtime, after which dictionaries load without waiting, at the moment they are needed. */
export async function startEngines(): Promise<void> {
  wasm ??= await getWasmModule()
}

function hunspellEngine({aff, dic}: HunspellPair): Engine {
  const hunspell = new Hunspell(wasm, aff, dic)
  return {accepts: (word) => hunspell.testSpelling(word)}
}

/** Takes pairs with one affix file. The four English ones share most of their words, which are then expanded once. */
function nspellEngine(pairs: [HunspellPair, ...HunspellPair[]]): Engine {
  const lines = new Set<string>()
  if (pairs.length > 1)
    for (const {dic} of pairs) for (const line of dic.slice(dic.indexOf('\n') + 1).split('\n')) lines.add(line)
  const dic = lines.size > 0 ? `${lines.size}\n${[...lines].join('\n')}` : pairs[0].dic
  const spell = load<typeof NSpell>('nspell')(pairs[0].aff, dic) as NSpell & {data: Record<string, unknown>}
  // nspell would pass "gARden" for "garden".
  const hasOddCapital = (word: string): boolean =>
    /.\p{Lu}/u.test(word) && /\p{Ll}/u.test(word) && !(word in spell.data)
  return {accepts: (word) => spell.correct(word) && !hasOddCapital(word)}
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
