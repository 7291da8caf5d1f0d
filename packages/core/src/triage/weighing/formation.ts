import {sharedPrefixes} from '../../languages/prefixes.ts'
import {basesBy} from '../../languages/profiles/notation.ts'
import {isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {jargon} from '../../languages/vocabularies/names-and-terms.ts'
import type {RealWords} from '../real-words.ts'
import {type CompoundParts, splitCompound} from './compounds.ts'

/** The ways in which a word that no dictionary has could still be regularly made from words that exist. */
export interface Formation {
  inflected?: boolean
  prefixed?: boolean
  suffixed?: boolean
  informal?: boolean
  borrowed?: boolean
  /** The loan word has more than a short ending on it, which could be there by chance. */
  borrowedWithAffixes?: boolean
  compound?: CompoundParts
}

export function uninflected(key: string, {profile}: RealWords): string[] {
  return basesBy(profile.inflections ?? [[/(?<!s)s$/, '']], key).filter((base) => base.length > 2)
}

export function withoutPrefix(key: string, {profile}: RealWords): string[] {
  const rests: string[] = []
  for (let at = 2; at <= Math.min(8, key.length - 4); at++)
    if (sharedPrefixes.has(key.slice(0, at)) || profile.prefixes?.has(key.slice(0, at))) rests.push(key.slice(at))
  return rests
}

export function formationOf(key: string, real: RealWords): Formation {
  const {derivedFrom, borrowedFrom} = real.profile
  const isWord = (word: string): boolean =>
    word.length > 2 && (real.isListed(word) || (word.length > 3 && jargon().has(word)))
  const isSuffixed = (word: string): boolean =>
    derivedFrom?.(word).some((base) => base.length > 3 && isWord(base)) ?? false
  const isBorrowed = (word: string, minAdded = 1): boolean =>
    borrowedFrom?.(word).some(
      (base) => base.length > 3 && key.length - base.length >= minAdded && (isLoanWord(base) || jargon().has(base))
    ) ?? false
  const singulars = uninflected(key, real)
  const forms = [key, ...singulars]
  const rests = withoutPrefix(key, real)
  return {
    inflected: singulars.some(isWord) || undefined,
    prefixed: rests.some((rest) => isWord(rest) || isSuffixed(rest)) || undefined,
    suffixed: forms.some(isSuffixed) || undefined,
    informal: real.profile.informalFor?.(key).some(isWord) || undefined,
    borrowed: [key, ...rests].some((word) => isBorrowed(word)) || undefined,
    borrowedWithAffixes: isBorrowed(key, 3) || undefined,
    compound: splitCompound(key, real)
  }
}
