import {readFileSync} from 'node:fs'
import {ensure} from '../../support/lazy.ts'
import type {DictionarySource} from '../dictionaries/find-dictionaries.ts'
import {decodeAffixes} from './hunspell-pair.ts'

/** Longer endings are those of verbs and derived words, which no name takes. */
const maxEnding = 7
const minStem = 3

/** Gives the words of which a word could be a form, by any suffix in some dictionaries' affix files. */
export function createEndingStripper(sources: DictionarySource[]): (word: string) => string[] {
  const byEnding = new Map<string, Map<string, {stripped: string; condition: string}>>()
  for (const {aff, fault} of sources) {
    const text = aff && !fault ? decodeAffixes(readFileSync(aff)).text : ''
    for (const [, stripped = '', added = '', condition = ''] of text.matchAll(
      /^SFX[ \t]+\S+[ \t]+(\S+)[ \t]+([^\s/\d]+)\S*[ \t]+(\S+)/gm
    ))
      if (added.length <= maxEnding && stripped.length <= 2)
        ensure(byEnding, added, () => new Map()).set(`${stripped} ${condition}`, {
          stripped: stripped === '0' ? '' : stripped,
          condition
        })
  }
  // A condition names the endings of the dictionary's own words, and a new name may have any, so only its last letter counts.
  const fits = (base: string, condition: string): boolean => {
    const [, negation, letters = ''] = /\[(\^?)([^\]]*)\]$/.exec(condition) ?? [0, '', condition.at(-1)]
    return letters === '.' || letters.includes(base.at(-1)!) !== Boolean(negation)
  }
  return (written) =>
    // The Korean dictionary has its syllables in pieces.
    [...new Set([written, written.normalize('NFD')])].flatMap((word) => {
      const bases = new Set<string>()
      for (let at = Math.max(minStem, word.length - maxEnding); at < word.length; at++)
        for (const {stripped, condition} of byEnding.get(word.slice(at))?.values() ?? [])
          if (fits(word.slice(0, at) + stripped, condition)) bases.add((word.slice(0, at) + stripped).normalize('NFC'))
      return [...bases]
    })
}
