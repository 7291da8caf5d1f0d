import {splitClitics} from '../../languages/clitics.ts'
import {soundOf} from '../../languages/sounds.ts'
import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {frequenciesOf} from '../../languages/vocabularies/frequencies.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {RealWords} from '../real-words.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import {type Candidate, typedPartOf} from './candidates.ts'
import {uninflected} from './formation.ts'
import {type Evidence, merged} from './score.ts'
import {isAccentSlip, type Slip} from './slips.ts'

// The second step of triage, second half: what speaks for or against one candidate being the word that was meant.

const easySlips = new Set<Slip['name']>([
  'doubleMadeSingle',
  'letterDoubled',
  'vowelWrong',
  'soundAlike',
  'lettersSwapped'
])

function slipEvidence({word, key}: RejectedWord, candidate: Candidate, {profile}: RealWords): Evidence {
  const {slips} = candidate
  const edits = slips.filter((slip) => !isAccentSlip(slip))
  const isCaseOnly = candidate.key === key
  const needsCapital = isCapitalised(candidate.word) && !isCapitalised(word)
  const inEnding = edits.some(({at}) => at >= key.length - 2)
  return {
    twoSlips: Number(edits.length > 1),
    twoEasySlips: Number(edits.length > 1 && edits.every(({name}) => easySlips.has(name))),
    accentOnly: Number(slips.length > 0 && edits.length === 0),
    accentOnFirstLetter: Number(edits.length === 0 && slips[0]?.at === 0),
    soundsTheSame: Number(edits.length > 0 && soundOf(key, profile) === soundOf(candidate.key, profile)),
    accentAndSlip: Number(edits.length > 0 && edits.length < slips.length),
    inFirstLetter: Number(edits.some(({at}) => at === 0)),
    inLastLetter: Number(edits.some(({at}) => at >= key.length - 1) && key.at(-1) !== candidate.key.at(-1)),
    inEnding: Number(inEnding && !profile.isBorrowedFrom),
    inEndingOfManyForms: Number(inEnding && profile.hasManyForms === true),
    inPartOfCompound: Number(candidate.part !== undefined),
    besideCommonPart: Number(candidate.hasCommonRest ?? 0),
    allowedCompound: Number(candidate.isAllowed ?? 0),
    repairByRule: Number(candidate.isRepair ?? 0),
    inShortPart: Number((candidate.part?.length ?? 9) < 6),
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

/** Names in code are often two words, but seldom with one such as `than` or `with`. German compounds often are. */
export function hasLongFunctionWord({key}: Candidate, {language, profile}: RealWords): boolean {
  return !profile.compounds && key.split(' ').some((part) => part.length > 3 && functionWordsOf(language).has(part))
}

function lostSpaceEvidence(candidate: Candidate, real: RealWords): Evidence {
  const parts = wordsOf(candidate)
  if (parts.length < 2) return {}
  const small = parts.filter((part) => functionWordsOf(real.language).has(part))
  return {
    spaceLost: 1,
    spaceLostBesideFunctionWord: Number(small.length > 0),
    spaceLostBetweenFunctionWords: Number(small.length === parts.length && parts.every(({length}) => length > 1)),
    spaceLostBeforeFunctionWord: Number(small.includes(parts.at(-1)!)),
    spaceLostBesideLongFunctionWord: Number(hasLongFunctionWord(candidate, real)),
    spaceLostAfterShortWord: Number(parts[0]!.length < 3)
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

/** Of a compound or of two words, the rarest part counts. One that is not listed is a little rarer than any that is. */
function frequencyOf(candidate: Candidate, real: RealWords): {whole: number; ofPart: number} {
  const unlisted = (): number => frequenciesOf(real.language).least - 1
  const of = (words: string): number =>
    real.remember('frequency', words, () =>
      Math.min(
        ...words.split(' ').map((word) => real.frequencyOf(splitClitics(word, real.language).core) || unlisted())
      )
    )
  return {whole: of(candidate.key), ofPart: candidate.part ? of(candidate.part) : 0}
}

/** A part that people write, as they do `burger` in `Burgersauce`, is less likely a slip than one that nobody does. */
function frequencyOfTypedPart({key}: RejectedWord, candidate: Candidate, real: RealWords): number {
  const typed = typedPartOf(key, candidate)
  return real.remember('typed part', typed, () => Math.max(real.frequencyOf(typed), real.frequencyInLender(typed)))
}

function useEvidence(candidate: Candidate, wordEvidence: Evidence, site: SiteWords): Evidence {
  const words = wordsOf(candidate)
  const {whole, ofPart} = frequencyOf(candidate, site.real)
  const uses = Math.min(...words.map((word) => site.countOf(word)))
  const lead = wordEvidence.written ? whole - 3 * wordEvidence.frequency! : 0
  return {
    candidateFrequency: whole / 3 - 1,
    candidateNeverWritten: Number(whole < 1),
    partFrequency: ofPart / 3,
    commonerThanWord: Math.max(0, Math.min(lead, 3.5)) / 2,
    rarerThanWord: Number(Boolean(wordEvidence.written) && lead < 0.6),
    unlistedCandidate: Number(candidate.isUnlisted ?? 0),
    usedOnSite: Number(uses > 0),
    usesOnSite: Math.log10(1 + uses),
    relativeOnSite: Number(uses === 0 && site.hasRelativeOf(words[0]!)),
    siteJargon: Number(site.isOwn(candidate.key) && !site.isListed(candidate.key)),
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
  const {real} = site
  return merged(
    slipEvidence(rejected, candidate, real),
    lostSpaceEvidence(candidate, real),
    slipCounts(candidate.slips),
    useEvidence(candidate, wordEvidence, site),
    {
      typedPartFrequency: candidate.part ? frequencyOfTypedPart(rejected, candidate, real) / 3 : 0,
      rivals: Math.log2(rivals) / 2,
      inflectionOfCandidate: Number(uninflected(rejected.key, real).includes(candidate.key))
    }
  )
}
