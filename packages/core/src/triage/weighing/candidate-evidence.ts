import {frequenciesOf, functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {hasWrittenWords, howWidelyWritten} from '../../languages/vocabularies/written-words.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {RealWords} from '../real-words.ts'
import type {RejectedWord} from '../rejected-words.ts'
import {familyOf, type SiteWords} from '../site-words.ts'
import type {Candidate} from './candidates.ts'
import {uninflected} from './formation.ts'
import {type Evidence, merged} from './score.ts'
import {isAccentSlip, type Slip} from './slips.ts'

// The second step of triage, second half: what speaks for or against one candidate being the word that was meant.

/** The share of running text that a word gets when no list of common words has it. */
const rareShare = 1e-6

const easySlips = new Set<Slip['name']>([
  'doubleMadeSingle',
  'letterDoubled',
  'vowelWrong',
  'soundAlike',
  'lettersSwapped'
])

/** Whatever suggests that a word was meant. Having none of it says more than the sum of the parts. */
const excuses: (keyof Evidence)[] = [
  'writtenElsewhere',
  'informalWord',
  'listedElsewhere',
  'softwareTerm',
  'properName',
  'rareWord',
  'seenInLanguage',
  'commonLoanWord',
  'rareLoanWord',
  'foreignName',
  'foreignWord',
  'inflectedWord',
  'prefixedWord',
  'suffixedWord',
  'inflectedLoanWord',
  'loanWordWithAffixes',
  'nativeCompound',
  'loanCompound',
  'joinedWords',
  'inCode',
  'repeated',
  'inflectedJargon',
  'rejectedRelatives',
  'italic',
  'aloneInElement',
  'inLinkAddress',
  'quoted',
  'inCall',
  'afterHyphen',
  'beforeHyphen',
  'inSlug',
  'abbreviated',
  'twoLetters',
  'upperCase',
  'mixedCase',
  'capitalInSentence',
  'capitalInTitle',
  'capitalInLabel',
  'besideName'
]

const commonFamiliesOf = lazyByKey((language: string) => new Set(frequenciesOf(language).keys().map(familyOf)))

function slipEvidence(
  {word, key}: RejectedWord,
  candidate: Candidate,
  wordEvidence: Evidence,
  {profile}: RealWords
): Evidence {
  const {slips} = candidate
  const edits = slips.filter((slip) => !isAccentSlip(slip))
  const isCaseOnly = candidate.key === key
  const needsCapital = isCapitalised(candidate.word) && !isCapitalised(word)
  const inEnding = edits.some(({at}) => at >= key.length - 2)
  return {
    twoSlips: Number(edits.length > 1),
    twoSlipsByLength: edits.length > 1 ? (wordEvidence.length ?? 0) : 0,
    twoEasySlips: Number(edits.length > 1 && edits.every(({name}) => easySlips.has(name))),
    accentAndSlip: Number(edits.length > 0 && edits.length < slips.length),
    inFirstLetter: Number(edits.some(({at}) => at === 0)),
    inLastLetter: Number(edits.some(({at}) => at >= key.length - 1) && key.at(-1) !== candidate.key.at(-1)),
    inEnding: Number(inEnding && !profile.isBorrowedFrom),
    inEndingOfManyForms: Number(inEnding && profile.hasManyForms === true),
    inPartOfCompound: Number(candidate.part !== undefined),
    inLoanPart:
      candidate.part && !slips.some(({name}) => name === 'doubleMadeSingle') ? (wordEvidence.loanCompound ?? 0) : 0,
    besideCommonPart: Number(candidate.hasCommonRest ?? 0),
    allowedCompound: Number(candidate.isAllowed ?? 0),
    repairByRule: Number(candidate.isRepair ?? 0),
    inShortPart: Number((candidate.part?.length ?? 9) < 6),
    spaceLost: Number(candidate.key.includes(' ')),
    spaceLostBetweenFunctionWords: Number(
      candidate.key.includes(' ') &&
        candidate.key.split(' ').every((part) => part.length > 1 && functionWordsOf(profile.language).has(part))
    ),
    spaceLostAfterShortWord: Number(/^..? /.test(candidate.key)),
    capitalLost: Number(isCaseOnly && !profile.capitalisesNouns),
    capitalOfNounLost: Number(isCaseOnly && profile.capitalisesNouns === true),
    neededCapitalLost: Number(isCaseOnly && (profile.needsCapital?.(key) ?? false)),
    capitalAndSlip: Number(needsCapital && !isCaseOnly),
    nameForName: Number(
      isCapitalised(candidate.word) && isCapitalised(word) && !profile.capitalisesNouns && !isCaseOnly
    ),
    nounForOtherWord: Number(
      profile.capitalisesNouns === true && isCapitalised(word) && !isCapitalised(candidate.word) && !candidate.part
    )
  }
}

/** How often each kind of slip was made. People who lose one accent lose them all, so those count once. */
function slipCounts(slips: Slip[]): Evidence {
  const counts = merged()
  for (const slip of slips) counts[slip.name] = isAccentSlip(slip) ? 1 : (counts[slip.name] ?? 0) + 1
  return counts
}

function wordsOf({part, key}: Candidate): string[] {
  return (part ?? key).split(' ')
}

/** A candidate's share of running text, whether another form of it is common, and how widely it is written. */
function frequencyOf(
  candidate: Candidate,
  real: RealWords
): [share: number, hasCommonRelative: number, written: number] {
  return real.remember('share', candidate.part ?? candidate.key, () => {
    const words = wordsOf(candidate)
    return [
      Math.min(...words.map((word) => frequenciesOf(real.language).get(word) ?? rareShare)),
      Number(commonFamiliesOf(real.language).has(familyOf(words[0]!))),
      Math.min(...words.map((word) => howWidelyWritten(word, real.language)))
    ]
  })
}

function useEvidence(candidate: Candidate, wordEvidence: Evidence, site: SiteWords): Evidence {
  const words = wordsOf(candidate)
  const [share, hasCommonRelative, written] = frequencyOf(candidate, site.real)
  const uses = Math.min(...words.map((word) => site.countOf(word)))
  const isOwn = site.isOwn(candidate.key)
  return {
    frequency: Math.log10(share / rareShare),
    commonRelative: hasCommonRelative,
    candidateWritten: written / 4,
    candidateNeverWritten: Number(written === 0 && hasWrittenWords(site.real.language)),
    usedOnSite: Number(uses > 0),
    usesOnSite: Math.log10(1 + uses),
    relativeOnSite: Number(uses === 0 && site.hasRelativeOf(words[0]!)),
    unusedBySiteSize: uses === 0 ? (wordEvidence.siteSize ?? 0) : 0,
    siteJargon: Number(isOwn && !site.isListed(candidate.key)),
    listedName: Number(site.isListed(candidate.key) && isCapitalised(candidate.word)),
    knownCorrection: Number(candidate.isKnown)
  }
}

/** `rivals` is the number of candidates: among many, a near word is there by chance. */
export function evidenceOfCandidate(
  rejected: RejectedWord,
  candidate: Candidate,
  rivals: number,
  wordEvidence: Evidence,
  site: SiteWords
): Evidence {
  const {length = 0, repetition = 0, inCode = 0, commonLoanWord = 0, rareLoanWord = 0, softwareTerm = 0} = wordEvidence
  const isAccentOnly = Number(candidate.slips.length > 0 && candidate.slips.every(isAccentSlip))
  const isCapital = Number(isCapitalised(rejected.word) && !site.real.profile.capitalisesNouns)
  const isKnown = Number(candidate.isKnown)
  const isMade = Number(
    Boolean(
      wordEvidence.prefixedWord ||
        wordEvidence.suffixedWord ||
        wordEvidence.nativeCompound ||
        wordEvidence.loanCompound ||
        wordEvidence.joinedWords ||
        wordEvidence.inflectedLoanWord
    )
  )
  const slip = slipEvidence(rejected, candidate, wordEvidence, site.real)
  const counts = slipCounts(candidate.slips)
  const use = useEvidence(candidate, wordEvidence, site)
  const isBare = Number(
    candidate.slips.length === 1 && !candidate.part && use.frequency! > 1 && !excuses.some((name) => wordEvidence[name])
  )
  // Some reasons for doubt count for less against one kind of slip: people lose the same accent every time, for one.
  return merged(slip, counts, use, {
    rivals: Math.log2(rivals),
    bareSlip: isBare,
    bareSlipInShortWord: isBare * Math.max(0, -length),
    bareSlipOnSmallSite: isBare * (1 - use.usedOnSite!) * Math.max(0, -(wordEvidence.siteSize ?? 0)),
    accentOnly: isAccentOnly,
    accentByLength: isAccentOnly * length,
    accentByRepetition: isAccentOnly * repetition,
    accentInCode: isAccentOnly * inCode,
    accentInLoanWord: isAccentOnly * Math.max(commonLoanWord, rareLoanWord, softwareTerm),
    accentInCapitalised: isAccentOnly * isCapital,
    accentInName: isAccentOnly * (wordEvidence.capitalInSentence ?? 0) * Number(candidate.slips[0]?.at !== 0),
    accentOutsideProse:
      isAccentOnly *
      Math.max(
        ...[
          wordEvidence.quoted,
          wordEvidence.inSlug,
          wordEvidence.afterHyphen,
          wordEvidence.beforeHyphen,
          wordEvidence.aloneInElement
        ].map((each) => each ?? 0)
      ),
    accentOnLoanWord: (counts.accentExtra ?? 0) * (wordEvidence.inflectedLoanWord ?? 0),
    accentOnFirstCapital: isAccentOnly * Number(isCapital === 1 && candidate.slips[0]?.at === 0),
    neededCapitalOfName: slip.neededCapitalLost! * (wordEvidence.properName ?? 0),
    longNameForName: slip.nameForName! * Math.max(0, length),
    knownForFunctionWord: isKnown * Number(functionWordsOf(site.real.language).has(candidate.key)),
    swapInShortWord: (counts.lettersSwapped ?? 0) * Math.max(0, -length),
    knownByLength: isKnown * length,
    knownWithTwoSlips: isKnown * slip.twoSlips!,
    knownInRegularWord: isKnown * isMade,
    usesInRegularWord: use.usesOnSite! * isMade,
    usesInLendingLanguage: use.usedOnSite! * (wordEvidence.lendingLanguage ?? 0),
    pluralOfCandidate:
      Number(uninflected(rejected.key, site.real).includes(candidate.key)) * (wordEvidence.lendingLanguage ?? 0),
    accentInRegularWord: isAccentOnly * isMade,
    neededCapitalByRepetition: slip.neededCapitalLost! * repetition,
    knownByRepetition: isKnown * repetition,
    slipInSeenWord: (1 - isAccentOnly) * (wordEvidence.seenInLanguage ?? 0),
    slipInWrittenWord: (1 - isAccentOnly) * (1 - isKnown) * (wordEvidence.writtenElsewhere ?? 0),
    formalFormOfIt:
      (wordEvidence.informalWord ?? 0) *
      Math.max(slip.inLastLetter!, slip.inFirstLetter!, slip.capitalOfNounLost!, slip.spaceLost!),
    knownButWritten: isKnown * (wordEvidence.howWidelyWritten ?? 0),
    accentButWritten: isAccentOnly * (wordEvidence.howWidelyWritten ?? 0),
    neededCapitalButWritten: slip.neededCapitalLost! * (wordEvidence.howWidelyWritten ?? 0),
    usesWithoutTrie: use.usedOnSite! * (wordEvidence.languageWithoutTrie ?? 0),
    knownInCode: isKnown * inCode,
    knownInCapitalised: isKnown * isCapital,
    doublingInRegularWord:
      isMade * Number(Boolean(counts.letterDoubled || counts.doubleMadeSingle || counts.lettersSwapped)),
    rareWordForCapitalised: isCapital * Number(!isAccentOnly && !isKnown && !use.usedOnSite && use.frequency! < 0.5),
    oddSlipInCapitalised:
      isCapital * Number(candidate.slips.some(({name}) => /^(?:other|neighbouring|vowel(?:Wrong|Extra))/.test(name))),
    endingOfCompound: (wordEvidence.nativeCompound ?? 0) * Math.max(slip.inEnding!, slip.capitalOfNounLost!),
    slipInLoanWord: (1 - isAccentOnly) * Math.max(commonLoanWord, rareLoanWord, softwareTerm),
    accentOnCapitalOfCommonWord:
      isAccentOnly * isCapital * Number(candidate.slips[0]?.at === 0 && use.frequency! > 1 && !wordEvidence.properName),
    jargonForItsOwnForm: use.siteJargon! * Math.max(slip.inLastLetter!, slip.inEnding!),
    usesInCapitalised: use.usesOnSite! * isCapital,
    frequencyByLength: use.frequency! * length
  })
}
