import {lowerCase} from '../../languages/casing.ts'
import {commonWordsOf, functionWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {editDistance} from '../../support/edit-distance.ts'
import {isCapitalised, withoutAccents} from '../../support/letters.ts'
import {familiarFrequency, type RealWords} from '../real-words.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {compoundsNear, isNativeCompound, splitCompound} from './compounds.ts'
import {isAccentSlip, type Slip, slipsBetween} from './slips.ts'

// The first step of triage: the real words that a rejected one may stand for.

export interface Candidate {
  word: string
  /** The same in lower case. */
  key: string
  /** None, if it differs only in capitals or a space. */
  slips: Slip[]
  /** A list of misspellings names it. */
  isKnown: boolean
  /** A rule of the language gives it. */
  isRepair?: boolean
  /** People write it, but the dictionary lacks it: bootcamp. */
  isUnlisted?: boolean
  /** The part of a compound that has the slip. */
  part?: string
  /** The other part is a common word, and the dictionary allows the whole. */
  hasCommonRest?: boolean
  isAllowed?: boolean
}

/** The shortest word in which two slips still leave it plain what was meant. */
const minLengthForTwoEdits = 6
const minLengthForRareTwoEdits = 8
const minLengthForUnlisted = 6
const maxLength = 40

/** Words run together, of which one is a function word. Both may just be common if they make no likely compound. */
function withLostSpace(key: string, real: RealWords): string[] {
  const [functionWords, common] = [functionWordsOf(real.language), commonWordsOf(real.language)]
  const mayBeCompound = real.profile.compounds !== undefined || real.frequencyOf(key) > 0
  const found: string[] = []
  for (let at = 1; at < key.length - 1; at++) {
    const parts = [key.slice(0, at), key.slice(at)]
    const hasFunctionWord = parts.some((part) => functionWords.has(part))
    if (mayBeCompound && !hasFunctionWord) continue
    const minLength = hasFunctionWord ? 3 : 4
    if (!parts.every((part) => functionWords.has(part) || (part.length >= minLength && common.has(part)))) continue
    const spelled = parts.map((part) => real.spell(part))
    if (spelled.every(Boolean)) found.push(spelled.join(' '))
  }
  return found
}

/** The words near a rejected one that people often write: those that the dictionary has, and those that it lacks. */
function familiarNear(key: string, edits: number, real: RealWords): {listed: string[]; unlisted: string[]} {
  const near = real.familiarNear(key, edits).map((word) => ({word, spelled: real.accepted(word)}))
  const listed = near.filter(({spelled}) => spelled)
  // Misspellings are written often too, but at most a tenth as often as the word that they stand for.
  const isMisspelling = (word: string): boolean =>
    real.correctionsOf(word).length > 0 ||
    listed.some(
      (other) => editDistance(word, other.word, 1) <= 1 && real.frequencyOf(other.word) > real.frequencyOf(word) + 1
    )
  const mayBeMeant = (word: string): boolean =>
    key.length >= minLengthForUnlisted &&
    editDistance(withoutAccents(key), withoutAccents(word), 1) <= 1 &&
    real.frequencyOf(word) > real.frequencyOf(key) &&
    !isMisspelling(word)
  return {
    listed: listed.map(({spelled}) => spelled!),
    unlisted: near.flatMap(({word, spelled}) => (!spelled && mayBeMeant(word) ? word : []))
  }
}

function candidateOf(typed: string, found: string, real: RealWords, more?: Partial<Candidate>): Candidate[] {
  const word = real.speller.respell(found)
  const key = lowerCase(word, real.language)
  const slips = key.replaceAll(' ', '') === typed ? [] : slipsBetween(typed, key, real.language)
  return slips || more?.isKnown ? [{word, key, slips: slips ?? [], isKnown: false, ...more}] : []
}

/** What was typed for the part of a compound that a candidate corrects: `lammpe` in `gartenlammpe`. */
export function typedPartOf(typed: string, {key, part = key}: Candidate): string {
  const start = key.endsWith(part) ? key.length - part.length : key.indexOf(part)
  return typed.slice(start, typed.length - (key.length - start - part.length))
}

function editsFor(key: string, isWide: boolean): number {
  return key.length >= minLengthForTwoEdits || (isWide && key.length > 3) ? 2 : 1
}

/** The candidates that no site has a say in. */
function candidatesInLanguage(key: string, real: RealWords, isWide: boolean): Candidate[] {
  return real.remember(isWide ? 'wide' : 'near', key, () => search(key, real, isWide))
}

function search(key: string, real: RealWords, isWide: boolean): Candidate[] {
  const edits = editsFor(key, isWide)
  const {profile, speller} = real
  const usual = (word: string): string =>
    profile.usualSpellingsOf && !speller.inDictionary(word)
      ? (profile.usualSpellingsOf(word).find(speller.inDictionary) ?? word)
      : word
  const {listed, unlisted} = familiarNear(key, edits, real)
  const near = [...real.listedNear(key, 1).map(usual), ...listed, ...real.termsNear(key)]
  if (near.length === 0 && edits > 1 && (isWide || key.length >= minLengthForRareTwoEdits))
    near.push(...real.listedNear(key, 2).map(usual))
  const candidates = [
    ...real.correctionsOf(key).flatMap((word) => candidateOf(key, word, real, {isKnown: true})),
    ...(profile.repairsOf?.(key, speller.accepts) ?? []).flatMap((word) =>
      candidateOf(key, word, real, {isRepair: true})
    ),
    ...[...new Set(near), ...withLostSpace(key, real)].flatMap((word) => candidateOf(key, word, real)),
    ...unlisted.flatMap((word) => candidateOf(key, word, real, {isUnlisted: true}))
  ]
  if (!profile.compounds || isNativeCompound(key, real)) return candidates
  const inParts = compoundsNear(key, real).flatMap(([compound, part, rest]) =>
    candidateOf(key, compound, real, {
      part,
      hasCommonRest: [rest, rest.slice(0, -1)].some((word) => commonWordsOf(real.language).has(word)),
      isAllowed: real.allows(compound)
    })
  )
  // A word that reads as a compound already has no slip in a part, unless that makes one which the dictionary allows.
  const reading = splitCompound(key, real)
  if (reading?.hasShortPart !== false) return [...candidates, ...inParts]
  // Nor is a loan word in it a slip, but for the foreign spelling of a native word: program, script.
  const isForeignSpelling = ({name}: Slip): boolean => name === 'doubleMadeSingle' || name === 'soundAlike'
  const isInLoanWord = (candidate: Candidate): boolean => isLoanWord(typedPartOf(key, candidate))
  return [
    ...candidates,
    ...inParts.filter((each) =>
      isInLoanWord(each) ? each.slips.every(isForeignSpelling) : each.isAllowed || each.slips.every(isAccentSlip)
    )
  ]
}

/** Nobody adds an accent by a slip of the finger, so a rare word without it yields to a common one: hälst, hältst. */
function withoutRareUnaccented(candidates: Candidate[], site: SiteWords): Candidate[] {
  const isCommon = ({key}: Candidate): boolean => site.countOf(key) > 0 || commonWordsOf(site.real.language).has(key)
  const isRare = (each: Candidate): boolean =>
    each.slips.length === 1 &&
    each.slips[0]!.name === 'accentExtra' &&
    !isCommon(each) &&
    site.real.frequencyOf(each.key) < familiarFrequency
  return candidates.some((each) => each.slips.length === 1 && isCommon(each))
    ? candidates.filter((each) => !isRare(each))
    : candidates
}

/** A trie has each elided article on every word, so nearly any letters are one slip from some such form: v'errano. */
function withoutRareElisions(candidates: Candidate[], site: SiteWords): Candidate[] {
  const {language, profile} = site.real
  const isUsual = ({key}: Candidate): boolean =>
    site.countOf(site.keyOf(key)) > 0 || commonWordsOf(language).has(site.keyOf(key))
  const isRare = (candidate: Candidate): boolean => profile.elision?.test(candidate.key) === true && !isUsual(candidate)
  return candidates.some(isRare) && candidates.some(isUsual) ? candidates.filter((each) => !isRare(each)) : candidates
}

/** What a rejected word may stand for, once each. `isWide` allows two slips even in a short word. */
export function findCandidates({word, key}: RejectedWord, site: SiteWords, isWide = false): Candidate[] {
  const {real} = site
  if (key.length > maxLength) return []
  const found = [
    ...candidatesInLanguage(key, real, isWide),
    ...site.near(key, editsFor(key, isWide)).flatMap((other) => candidateOf(key, other, real))
  ].filter((candidate) => candidate.word !== word && candidate.word !== key)
  const all = withoutRareUnaccented(withoutRareElisions(found, site), site)
  if (
    real.profile.hasOptionalAccents &&
    all.some((other) => other.key !== key && withoutAccents(other.key) === withoutAccents(key))
  )
    return []
  // Of two spellings, the one that needs no change of case is meant.
  const keepsCase = (candidate: Candidate): boolean =>
    isCapitalised(candidate.word) === (isCapitalised(word) && real.profile.capitalisesNouns === true)
  return [...groupBy(all, (candidate) => candidate.key).values()].map((alike) => {
    const whole = alike.filter(({part, isUnlisted}) => !part && !isUnlisted).sort((a, b) => compareText(b.word, a.word))
    const chosen = whole.find(({isKnown}) => isKnown) ?? whole.find(keepsCase) ?? whole[0] ?? alike[0]
    return {...chosen, isKnown: alike.some(({isKnown}) => isKnown), isRepair: alike.some(({isRepair}) => isRepair)}
  })
}
