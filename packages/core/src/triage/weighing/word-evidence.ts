import {capitalise} from '../../languages/casing.ts'
import {profiles} from '../../languages/profiles/index.ts'
import {trieOf} from '../../languages/tries/word-trie.ts'
import {commonWordsOf, functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {frequenciesOf} from '../../languages/vocabularies/frequencies.ts'
import {jargon, properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {isMixedCase} from '../../languages/word-shape.ts'
import {isCapitalised, isUpperCase, withoutAccents} from '../../support/letters.ts'
import type {Rejection} from '../../types/observation.ts'
import type {RealWords} from '../real-words.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {adjacentWords, isInCall, isInSlug, isQuoted, nearbyWords, placeOfCapital, previousWord} from '../usage.ts'
import {formationOf, uninflected} from './formation.ts'
import {type Evidence, merged} from './score.ts'

// The second step of triage, first half: what speaks for or against a word being a typo, whatever it may stand for.
// Each piece is a number, mostly 0 or 1. What it is worth is in `weights.ts`.

/** Enough occurrences to judge by. */
const sampleSize = 5
const capitalisedBefore = /(?<!\p{L})(\p{Lu}\p{Ll}+) $/u

function shape({word, key}: RejectedWord, site: SiteWords): Evidence {
  const {language, profile, speller} = site.real
  const letters = profile.isWrittenInSyllables ? key.normalize('NFD').length : key.length
  return {
    base: 1,
    length: Math.log2(Math.min(letters, 14) / 6),
    threeLetters: Number(letters <= 3),
    twoLetters: Number(letters <= 2),
    noVowel: Number(/^[b-df-hj-np-tv-xz]+$/.test(key)),
    upperCase: Number(isUpperCase(word)),
    mixedCase: Number(isMixedCase(word, language)),
    accented: Number(profile.hasOptionalAccents === true && key !== withoutAccents(key)),
    siteSize: Math.log2(site.size() / 2000),
    compoundingLanguage: Number(profile.compounds !== undefined),
    lendingLanguage: Number(profile.isBorrowedFrom === true),
    languageWithoutTrie: Number(!speller.hasTrie)
  }
}

/** How often people write it. The shorter its language's list, the less it says that a word is not on it. */
function frequencies(key: string, real: RealWords): Evidence {
  const [own, inLender] = [real.frequencyOf(key), real.frequencyInLender(key)]
  return {
    written: Number(own > 0),
    frequency: own / 3,
    shortList: own > 0 ? 0 : (frequenciesOf(real.language).least - 1) / 2,
    frequencyInLender: inLender / 3,
    commonerInLender: Math.min(2, Math.max(0, inLender - own)) / 2
  }
}

/** What the vocabularies say of it, and how it could be made. */
function standing(key: string, real: RealWords): Evidence {
  const {language, profile} = real
  const others = profiles.filter((other) => other.packages && other.language !== language)
  const lenders = others.filter(({isBorrowedFrom}) => isBorrowedFrom)
  const isBorrowed = lenders.some((other) => commonWordsOf(other.language).has(key))
  const {inflected, prefixed, suffixed, informal, borrowed, borrowedWithAffixes, compound} = formationOf(key, real)
  const isSureCompound = compound?.hasShortPart === false
  return {
    knownMisspelling: Number(real.correctionsOf(key).length > 0),
    softwareTerm: Number(jargon().has(key)),
    properName: Number(properNames().has(key)),
    rareWord: Number(profile.isRareWord?.(key) ?? false),
    listedElsewhere: Number(profile.isBorrowedFrom === true && trieOf(language)!.has(key)),
    commonLoanWord: Number(isBorrowed),
    rareLoanWord: Number(!isBorrowed && lenders.some((other) => trieOf(other.language)?.has(key))),
    foreignName: Number(lenders.some((other) => !isBorrowed && trieOf(other.language)?.has(capitalise(key)))),
    foreignWord: Number(others.some((other) => !other.isBorrowedFrom && commonWordsOf(other.language).has(key))),
    inflectedWord: Number(inflected ?? 0),
    prefixedWord: Number(prefixed ?? 0),
    suffixedWord: Number(suffixed ?? 0),
    informalWord: Number(informal ?? 0),
    inflectedLoanWord: Number(borrowed ?? 0),
    loanWordWithAffixes: Number(borrowedWithAffixes ?? 0),
    nativeCompound: Number(isSureCompound && compound.isNative && profile.compounds !== undefined),
    loanCompound: Number(isSureCompound && !compound.isNative && profile.compounds !== undefined),
    joinedWords: Number(isSureCompound && !profile.compounds),
    compoundWithShortPart: Number(compound?.hasShortPart ?? 0)
  }
}

function standingOf(key: string, real: RealWords): Evidence {
  return real.remember('standing', key, () => merged(standing(key, real), frequencies(key, real)))
}

function onSite({key}: RejectedWord, site: SiteWords): Evidence {
  const {real, writingsOf} = site
  // A writer who has a known misspelling wrong has it wrong every time, in the comments of code samples too.
  if (real.isAlwaysWrong(key)) return {alwaysWrong: 1, alwaysWrongInCode: Number(site.isInCode(key))}
  const writings = writingsOf(key)
  const isJargon = (base: string): boolean => (site.countOf(base) === 0 ? writingsOf(base) > 0 : site.isOwn(base))
  return {
    inCode: Number(site.isInCode(key)),
    repeated: Number(writings > 1),
    repetition: Math.log2(Math.max(1, writings)),
    inflectedJargon: Number(uninflected(key, real).some(isJargon)),
    rejectedRelatives: Math.log2(1 + site.rejectedRelativesOf(key)),
    nearListedName: Number(site.isNearListedName(key))
  }
}

function capitals({word}: RejectedWord, sample: Rejection[], site: SiteWords): Evidence {
  if (!isCapitalised(word)) return {}
  const {profile, language} = site.real
  const isOrdinary = (other: string): boolean => {
    const key = site.keyOf(other)
    return (
      site.writingsOf(key) === 0 &&
      (functionWordsOf(language).has(key) || (site.real.spell(key) === key && commonWordsOf(language).has(key)))
    )
  }
  // Some names are also articles or pronouns: Das, An.
  const isPersonsName = (key = ''): boolean => properNames().has(key) && !functionWordsOf(language).has(key)
  const isName = (other: string): boolean => {
    const key = site.keyOf(other)
    return (
      isCapitalised(other) &&
      (profile.capitalisesNouns ? site.writingsOf(key) > 0 || isPersonsName(key) : !isOrdinary(other))
    )
  }
  const places = profile.capitalisesNouns ? [] : sample.map((use) => placeOfCapital(use, isOrdinary))
  const inSentence = places.includes('sentence')
  const asNoun = profile.capitalisesNouns ? sample : []
  return {
    capitalInSentence: Number(inSentence),
    capitalInTitle: Number(!inSentence && places.includes('title')),
    capitalInLabel: Number(!inSentence && places.includes('label')),
    capitalAtStart: Number(!inSentence && places.includes('start')),
    capitalAsNoun: Number(asNoun.length > 0),
    nounAfterFunctionWord: Number(asNoun.some((use) => functionWordsOf(language).has(previousWord(use) ?? ''))),
    afterFirstName: Number(
      sample.some(({before}) => isPersonsName(capitalisedBefore.exec(before)?.[1]?.toLowerCase()))
    ),
    besideName: Number(sample.some((use) => adjacentWords(use).some(isName)))
  }
}

function context({key}: RejectedWord, sample: Rejection[], site: SiteWords): Evidence {
  const share = (test: (use: Rejection) => unknown): number => sample.filter(test).length / sample.length
  const functionWords = functionWordsOf(site.real.language)
  const isForeign = (word: string): boolean => site.real.isLendersWord(word.toLowerCase())
  const nearby = sample.map(nearbyWords)
  const unknownNeighbours = Math.min(...nearby.map((words) => words.filter((word) => site.isUnknown(word)).length))
  return {
    italic: share(({isItalic}) => isItalic),
    // Bold type or a link suggests a name, but makes none of a known misspelling.
    aloneInElement: site.real.isAlwaysWrong(key) ? 0 : share(({isAlone}) => isAlone),
    inLinkAddress: Number(sample.some(({isInAddress}) => isInAddress)),
    onForeignPage: share(({isForeign}) => isForeign),
    quoted: share(isQuoted),
    inCall: share(isInCall),
    beforeEllipsis: share(({after}) => /^(?:…|\.\.\.)/.test(after)),
    afterHyphen: share(({before}) => /[-‐‑/]$/.test(before)),
    beforeHyphen: share(({after}) => /^[-‐‑/]/.test(after)),
    inSlug: share(isInSlug),
    afterNumber: share(({before}) => /\d ?$/.test(before)),
    abbreviated: share(({after}) => /^\.(?:[,:)]| [\p{Ll}\d(])/u.test(after)),
    amongFunctionWords:
      nearby.filter((words) => words.some((other) => functionWords.has(other))).length / sample.length,
    afterFunctionWord: share((use) => functionWords.has(previousWord(use) ?? '')),
    besideLoanWord: share((use) => adjacentWords(use).some(isForeign)),
    loanWordsNearby: Math.min(3, ...nearby.map((words) => words.filter(isForeign).length)) / 2,
    inRunningText: share(
      ({before, after}) => /\p{Ll},? $/u.test(before.slice(-3)) && /^(?:,? \p{Ll}|\.(?: |$))/u.test(after)
    ),
    unknownNeighbour: Number(unknownNeighbours > 0),
    unknownNeighbours: Math.min(3, Math.max(0, unknownNeighbours - 1))
  }
}

export function evidenceOfWord(rejected: RejectedWord, site: SiteWords): Evidence {
  const sample = rejected.rejections.slice(0, sampleSize)
  return merged(
    shape(rejected, site),
    standingOf(rejected.key, site.real),
    onSite(rejected, site),
    capitals(rejected, sample, site),
    context(rejected, sample, site)
  )
}
