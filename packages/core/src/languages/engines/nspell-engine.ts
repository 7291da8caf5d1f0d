import type NSpell from 'nspell'
import {load} from '../../support/assets.ts'
import {lazy} from '../../support/lazy.ts'
import {isUpperCase} from '../../support/letters.ts'
import {deferStems} from './deferred-stems.ts'
import type {Engine} from './engine.ts'
import type {HunspellPair} from './hunspell-pair.ts'

type Spell = NSpell & {data: object; compoundRules: RegExp[]}

function asDictionary(lines: string[]): string {
  return ['0', ...new Set(lines)].join('\n')
}

function addLines(spell: Spell, lines: string[]): void {
  if (lines.length === 0) return
  // nspell would compile these a second time, into patterns that match every word.
  const {compoundRules} = spell
  spell.compoundRules = []
  spell.dictionary(asDictionary(lines))
  spell.compoundRules = compoundRules
}

/** Takes pairs with one affix file, such as the four English ones, which share most of their lines. */
export function nspellEngine(pairs: [HunspellPair, ...HunspellPair[]]): Engine {
  const lines = pairs.map(({dic}) => dic.replace(/^.*/, '')).join('\n')
  const stems = deferStems(pairs[0].aff, lines)
  const spell = load<typeof NSpell>('nspell')(pairs[0].aff, asDictionary(stems.first)) as Spell
  // nspell would pass "gARden" for "garden".
  const hasOddCapital = (word: string): boolean =>
    /.\p{Lu}/u.test(word) && /\p{Ll}/u.test(word) && !(word in spell.data)
  // It would also reject "YOUTUBE" for "YouTube", which Hunspell passes.
  const inCapitals = lazy(() => new Set(lines.match(/^[^/\n]+[A-Z][^/\n]*/gm)?.map((stem) => stem.toUpperCase())))
  return {
    accepts(word) {
      addLines(spell, stems.takeFor(word))
      return spell.correct(word) ? !hasOddCapital(word) : isUpperCase(word) && inCapitals().has(word.replace(/'S$/, ''))
    }
  }
}
