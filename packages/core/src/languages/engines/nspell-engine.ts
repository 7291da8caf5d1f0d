import type NSpell from 'nspell'
import {load} from '../../support/assets.ts'
import type {Engine} from './engine.ts'
import type {HunspellPair} from './hunspell-pair.ts'

type Spell = NSpell & {data: Record<string, unknown>}

/** A stem is filed under this many of its first letters. */
const keyLength = 9

/** Walks two sorted files side by side. Lines that are out of order are only kept twice. */
function linesNotIn(known: string[], lines: string[]): string[] {
  const missing: string[] = []
  let at = 0
  for (const line of lines) {
    while (at < known.length && known[at]! < line) at++
    if (known[at] !== line) missing.push(line)
  }
  return missing
}

function mergedLines(pairs: HunspellPair[]): string[] {
  const [first = [], ...others] = pairs.map(({dic}) => dic.slice(dic.indexOf('\n') + 1).split('\n'))
  return first.concat([...new Set(others.flatMap((lines) => linesNotIn(first, lines)))])
}

/**
 * The prefixes of an affix file, if it is as plain as the English one: no compounds by flag, no chained affixes, and
 * no rule that takes more off a stem than its last letter. A word then starts as its stem does, after any prefix.
 */
function plainPrefixes(aff: string): string[] | undefined {
  const rules = [...aff.matchAll(/^([PS])FX +\S+ +(\S+) +(\S+) +\S/gm)]
  const isPlain = rules.every(
    ([, side, strip, add]) => !add!.includes('/') && (side === 'P' ? strip === '0' : strip!.length === 1)
  )
  const hasMore = /^(?:COMPOUND(?:FLAG|BEGIN)|FLAG|ICONV (?!1$|’ '$)|COMPOUNDRULE (?![nmpt1*\d]+$))/m.test(aff)
  return isPlain && !hasMore ? rules.filter(([, side]) => side === 'P').map((rule) => rule[3]!) : undefined
}

/**
 * nspell works out every form of every stem when it loads, which is most of the time that a small check takes. This
 * hands it each stem only when a word is asked for that could come from it.
 */
function loadOnDemand(aff: string, lines: string[], prefixes: string[]): {spell: Spell; prepare(word: string): void} {
  const waiting = new Map<string, string>()
  for (const line of lines) {
    const slash = line.indexOf('/')
    const stemLength = slash === -1 ? line.length : slash
    // Numbers make up the compound rules, which nspell compiles once.
    const key = line.charCodeAt(0) < 65 ? '' : line.slice(0, Math.min(keyLength, stemLength - 1)).toLowerCase()
    waiting.set(key, `${waiting.get(key) ?? ''}\n${line}`)
  }
  const spell = load<typeof NSpell>('nspell')(aff, `0${waiting.get('') ?? '\n'}`) as Spell
  // A second call of nspell's own `dictionary()` turns each compound rule into one that accepts every word.
  const addLines = load<(dic: string, spell: Spell, data: Spell['data']) => void>('nspell/lib/util/dictionary.js')

  function loadStemsOf(word: string): void {
    for (let length = 1; length <= keyLength; length++) {
      const key = word.slice(0, length)
      const dic = waiting.get(key)
      if (dic && waiting.delete(key)) addLines(dic, spell, spell.data)
    }
  }

  return {
    spell,
    prepare(word) {
      const lower = word.toLowerCase()
      loadStemsOf(lower)
      for (const prefix of prefixes) if (lower.startsWith(prefix)) loadStemsOf(lower.slice(prefix.length))
    }
  }
}

/** Takes pairs with one affix file, such as the four English ones, which share most of their words. */
export function nspellEngine(pairs: [HunspellPair, ...HunspellPair[]]): Engine {
  const [{aff}] = pairs
  const lines = mergedLines(pairs)
  const prefixes = plainPrefixes(aff)
  const {spell, prepare} = prefixes
    ? loadOnDemand(aff, lines, prefixes)
    : {spell: load<typeof NSpell>('nspell')(aff, `0\n${lines.join('\n')}`) as Spell, prepare: undefined}
  // nspell would pass "gARden" for "garden".
  const hasOddCapital = (word: string): boolean =>
    /.\p{Lu}/u.test(word) && /\p{Ll}/u.test(word) && !(word in spell.data)
  return {
    accepts(word) {
      prepare?.(word)
      return spell.correct(word) && !hasOddCapital(word)
    }
  }
}
