import type NSpell from 'nspell'
import {load} from '../../support/assets.ts'
import {lazy} from '../../support/lazy.ts'
import {isUpperCase} from '../../support/letters.ts'
import {deferStems} from './deferred-stems.ts'
import type {Engine} from './engine.ts'
import type {HunspellPair} from './hunspell-pair.ts'

type Spell = NSpell & {data: object; compoundRules: RegExp[]}

function addLines(spell: Spell, lines: string[]): void {
  if (lines.length === 0) return
  // nspell would compile these a second time, into patterns that match every word.
  const {compoundRules} = spell
  spell.compoundRules = []
  spell.dictionary(['0', ...lines].join('\n'))
  spell.compoundRules = compoundRules
}

/** Takes pairs with one affix file, such as the four English ones, which share most of their lines. */
export function nspellEngine(pairs: [HunspellPair, ...HunspellPair[]]): Engine {
  const lines = new Set(pairs.flatMap(({dic}) => dic.split('\n').slice(1)))
  const stems = deferStems(pairs[0].aff, lines)
  const spell = load<typeof NSpell>('nspell')(pairs[0].aff, ['0', ...stems.first].join('\n')) as Spell
  // nspell would pass "gARden" for "garden".
  const hasOddCapital = (word: string): boolean =>
    /.\p{Lu}/u.test(word) && /\p{Ll}/u.test(word) && !(word in spell.data)
  // It would also reject "YOUTUBE" for "YouTube", which Hunspell passes.
  const inCapitals = lazy(
    () => new Set([...lines].flatMap((line) => /^[^/]+[A-Z][^/]*/.exec(line)?.[0].toUpperCase() ?? []))
  )
  return {
    accepts(word) {
      addLines(spell, stems.takeFor(word))
      return spell.correct(word) ? !hasOddCapital(word) : isUpperCase(word) && inCapitals().has(word.replace(/'S$/, ''))
    }
  }
}
