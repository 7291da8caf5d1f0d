import {jargon, properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {wellKnownProducts} from '../../languages/vocabularies/well-known-names.ts'
import {compareText} from '../../support/collections.ts'
import {lazy} from '../../support/lazy.ts'
import {isCapitalised, isUpperCase} from '../../support/letters.ts'
import type {Memo} from '../../support/memo.ts'
import {withCommas} from '../../support/numbers.ts'
import type {WordUse} from '../../types/observation.ts'
import type {Decision} from '../../types/problem.ts'
import {byRule} from '../by-rule.ts'
import type {SiteVocabulary} from '../site-vocabulary.ts'
import type {SiteWords} from '../site-words.ts'
import {isInCall, isQuoted} from '../usage.ts'
import {slipsBetween} from '../weighing/slips.ts'
import {WordIndex} from '../weighing/word-index.ts'

// Slips in names. A capital makes triage doubt any word, so these go by counts alone.

/** A site must use a name this often, and this many times as often as the slip, for it to be the right spelling. */
const minUses = 8
const minLength = 6

const wellKnownIndex = lazy(() => new WordIndex(wellKnownProducts().keys()))

/** One slip inside the word. At its end there are plurals, versions and sister products. */
function isSlipOf(key: string, name: string): boolean {
  const [slip, ...more] = slipsBetween(key, name, '') ?? []
  const isLikely = slip && !/Wrong$|^otherLetter|^accent/.test(slip.name)
  return Boolean(isLikely) && more.length === 0 && slip!.at > 1 && slip!.at < key.length - 1
}

export class NameSlips {
  readonly #vocabulary: SiteVocabulary
  readonly #memo: Memo
  /** The site's commonest spelling of each name that it uses often. */
  readonly #names = new Map<string, {word: string; count: number}>()
  readonly #index = lazy(() => new WordIndex(this.#names.keys()))

  constructor(vocabulary: SiteVocabulary, sites: SiteWords[], memo: Memo) {
    this.#vocabulary = vocabulary
    this.#memo = memo
    const rejected = sites.flatMap((site) =>
      site.rejected.filter(
        ({word, key}) => isCapitalised(word) && !site.real.profile.capitalisesNouns && site.writingsOf(key) > 3
      )
    )
    for (const name of [
      ...Array.from(vocabulary.names, ([word, count]) => ({word, count})),
      ...rejected.map(({word, rejections}) => ({word, count: rejections.length}))
    ].sort((a, b) => a.count - b.count || compareText(a.word, b.word)))
      if (name.count >= minUses) this.#names.set(name.word.toLowerCase(), name)
  }

  /** The decision on a word, if it is a slip in a name. */
  decide(word: string, uses: WordUse[]): Decision | undefined {
    const key = word.toLowerCase()
    const isSetApart = uses.some((use) => use.isItalic || use.isInAddress || isQuoted(use) || isInCall(use))
    if (isSetApart || !isCapitalised(word) || isUpperCase(word)) return undefined
    const outnumbers = (other: string): boolean =>
      (this.#names.get(other)?.count ?? 0) >= Math.min(minUses * uses.length, 4 * uses.length + 4)
    const typo = (name: string, reason: string, isSure: boolean): Decision => ({
      rule: 'typo',
      kind: 'name',
      reason,
      suggestions: [name],
      ...byRule(name.toLowerCase() === key ? 'site-capitals' : 'name-slip', name, isSure)
    })
    const onSite = (other: string, what: string, isSure: boolean): Decision => {
      const {word: name, count} = this.#names.get(other)!
      return typo(name, `${what}; this site has "${name}" ${withCommas(count)} times`, isSure)
    }

    const own = this.#names.get(key)
    if (own) {
      if (own.word === word || !isCapitalised(own.word) || !outnumbers(key)) return undefined
      const isSure = wellKnownProducts().get(key) === own.word && !this.#vocabulary.isInCode(key)
      return onSite(key, 'the name is written with other capitals', isSure)
    }
    if (key.length < minLength || jargon().has(key) || properNames().has(key) || this.#vocabulary.isInCode(key))
      return undefined
    const near = this.#index()
      .near(key, 1)
      .find((other) => outnumbers(other) && isCapitalised(this.#names.get(other)!.word) && isSlipOf(key, other))
    if (near) return onSite(near, 'a slip in a name', false)
    const known = this.#memo('name')(key, () =>
      wellKnownIndex()
        .near(key, 1)
        .filter((other) => other.length > minLength && isSlipOf(key, other))
        .map((other) => wellKnownProducts().get(other)!)
    )
    return known.length === 1 ? typo(known[0]!, 'a slip in a well-known name', false) : undefined
  }
}
