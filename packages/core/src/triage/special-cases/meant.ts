// Reasons to take a word as meant, however well a correction of it scores.
import {profiles} from '../../languages/profiles/index.ts'
import {commonWordsOf} from '../../languages/vocabularies/common-words.ts'
import {isCapitalised, sharedStart, withoutAccents} from '../../support/letters.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {adjacentWords, wordsIn} from '../usage.ts'
import type {Candidate} from '../weighing/candidates.ts'
import {uninflected, withoutPrefix} from '../weighing/formation.ts'
import type {Evidence} from '../weighing/score.ts'
import {isAccentSlip} from '../weighing/slips.ts'

/** Words that start alike for fewer letters than this may do so by chance. */
const minSharedStart = 5
const minUnknownNeighbours = 4

/** Of a word that no dictionary has, no country's spelling is the wrong one. */
function isOwnSpelling({key}: RejectedWord, best: Candidate, {real}: SiteWords): boolean {
  return Boolean(
    real.speller.isStandIn
      ? real.profile.differsByRegion?.(key, best.key)
      : best.key !== key && !real.isListed(best.key) && real.profile.varieties?.differByCountry(key, best.key)
  )
}

/** A translation coins a word after a rare one in its source, as "deduplicación" after "deduplication", or keeps that one. */
function followsSource({key, rejections}: RejectedWord, best: Candidate, site: SiteWords): boolean {
  const [own, corrected] = [withoutAccents(key), withoutAccents(best.key)]
  const isModel = (term: string): boolean =>
    term === key
      ? site.countOf(best.key) === 0
      : sharedStart(term, own) >= Math.max(minSharedStart, sharedStart(term, corrected) + 2)
  return rejections.every(({original}) =>
    wordsIn(original?.text.toLowerCase() ?? '').some(
      (term) => isModel(term) && !commonWordsOf(original!.lang).has(term)
    )
  )
}

/** A dictionary lists one form of a compound, or the word that another is regularly made from, and stops there. */
function isFormOf({key}: RejectedWord, best: Candidate, wordEvidence: Evidence, {real}: SiteWords): boolean {
  return wordEvidence.nativeCompound
    ? uninflected(best.key, real).includes(key)
    : (real.profile.derivedFrom?.(key).includes(best.key) ?? false)
}

/** Where a prefix's vowel meets a word's, a dictionary may list only the form that drops one: sobrescribir, rinviare. */
function keepsBothVowels({key}: RejectedWord, best: Candidate, {real}: SiteWords): boolean {
  return withoutPrefix(key, real).some((rest) => {
    const at = key.length - rest.length
    const dropsOne = [at - 1, at].some((index) => key.slice(0, index) + key.slice(index + 1) === best.key)
    return dropsOne && /^[aeiou]{2}.{4}/.test(key.slice(at - 1)) && real.isListed(rest)
  })
}

/** A word of a heading or a phrase in another language, as in "developer experience" on a French page. */
function isInForeignPhrase({key, rejections}: RejectedWord, best: Candidate, {real}: SiteWords): boolean {
  return profiles.some(({language, packages, isBorrowedFrom}) => {
    if (!packages || language === real.language || !commonWordsOf(language).has(key)) return false
    // French without its accents is often Spanish or Italian by chance: "deja tres".
    if (!isBorrowedFrom && best.slips.every(({name}) => name === 'accentLost')) return false
    const isOfIt = (word: string): boolean =>
      word.length > 1 && commonWordsOf(language).has(word.toLowerCase()) && !real.speller.accepts(word)
    // Words of a language that others borrow from are on any page, so there only a neighbour counts.
    return rejections.every((use) => adjacentWords(use).some(isOfIt) || (use.isForeign && !isBorrowedFrom))
  })
}

/** Stars and signs hide letters, as in "bullsh*t". Text from a PDF can have a space before each accent. */
const cutBefore = /\p{L}(?:\*+|[!#$%]{2,}| \p{M})$/u
const cutAfter = /^(?:\*+\p{L}|\*{3}|[!#$%*]{2,}\p{L}|!\p{Ll}| \p{M})/u

/** A piece of a word that those, a hyphen or a bracket cut up: "pre-empted", "(Zusammen)arbeit". */
function isPieceOfWord({key, rejections}: RejectedWord, {real}: SiteWords): boolean {
  return rejections.every(({before, after}) => {
    if (cutBefore.test(before) || cutAfter.test(after)) return true
    const [, head] = /(\p{L}{2,})-?[-)]$/u.exec(before) ?? []
    return (
      head !== undefined && (real.isListed(head.toLowerCase() + key) || (before.endsWith(')') && real.isListed(key)))
    )
  })
}

/** The correction is a compound that nobody is known to write, and the word is as good a one: "Polizeiticker". */
function isAsGoodACompound({key}: RejectedWord, best: Candidate, wordEvidence: Evidence, site: SiteWords): boolean {
  const isCompound = wordEvidence.nativeCompound || wordEvidence.loanCompound
  return (
    Boolean(isCompound) &&
    site.countOf(best.key) === 0 &&
    site.real.frequencyOf(best.key) === 0 &&
    !best.slips.every(isAccentSlip) &&
    best.key !== key
  )
}

/** An "e" for electronic: ecommerce, elearning. Before a word that starts with a key beside the e, it may be a slip of the finger. */
function isElectronic({key}: RejectedWord, best: Candidate, {real}: SiteWords): boolean {
  return real.profile.isBorrowedFrom === true && key === `e${best.key}` && /^[^aeiourw].{5}/.test(best.key)
}

/** Prose names what its code samples have. Code has no accents, though, so it is no witness against one. */
function isNameInCode(best: Candidate, {inCode}: Evidence): boolean {
  return inCode === 1 && !(best.slips.length > 0 && best.slips.every(isAccentSlip))
}

/** Filler text, or a language that there is no dictionary to recognise. */
function isAmongUnknownWords({rejections}: RejectedWord, site: SiteWords): boolean {
  return rejections.every(({before, after}) => {
    const others = wordsIn(`${before} ${after}`).filter((word) => word.length > 2 && !isCapitalised(word))
    const unknown = new Set(others.filter((word) => site.writingsOf(site.keyOf(word)) > 0))
    return unknown.size >= minUnknownNeighbours && unknown.size * 2 > new Set(others).size
  })
}

export function isMeant(rejected: RejectedWord, best: Candidate, wordEvidence: Evidence, site: SiteWords): boolean {
  if (isOwnSpelling(rejected, best, site) || isPieceOfWord(rejected, site) || isInForeignPhrase(rejected, best, site))
    return true
  if (best.isKnown) return false
  return (
    isNameInCode(best, wordEvidence) ||
    followsSource(rejected, best, site) ||
    isFormOf(rejected, best, wordEvidence, site) ||
    isAsGoodACompound(rejected, best, wordEvidence, site) ||
    keepsBothVowels(rejected, best, site) ||
    isElectronic(rejected, best, site) ||
    isAmongUnknownWords(rejected, site)
  )
}
