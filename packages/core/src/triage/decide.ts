import {withCommas} from '../support/numbers.ts'
import type {TypoKind} from '../types/kinds.ts'
import type {Decision} from '../types/problem.ts'
import type {RejectedWord} from './rejected-words.ts'
import type {SiteWords} from './site-words.ts'
import {isMeant} from './special-cases/meant.ts'
import {decideUnweighed, isNameOrMention} from './special-cases/unweighed.ts'
import {hasLongFunctionWord} from './weighing/candidate-evidence.ts'
import type {Candidate} from './weighing/candidates.ts'
import {
  type Evidence,
  fixProbability,
  knownFixProbability,
  minShareForFix,
  nearMissProbability,
  standInProbability,
  typoProbability
} from './weighing/score.ts'
import {isAccentSlip, slipNames} from './weighing/slips.ts'
import {gatherEvidence, rank} from './weighing/weighing.ts'
import {evidenceOfWord} from './weighing/word-evidence.ts'

/** Signs that somebody means the word. */
const doubts: (keyof Evidence)[] = [
  'listedElsewhere',
  'rareWord',
  'softwareTerm',
  'properName',
  'capitalInSentence',
  'inCode',
  'repeated'
]

function describe(best: Candidate, {key}: RejectedWord, site: SiteWords): Pick<Decision, 'kind' | 'reason'> {
  const slip = best.slips.find((each) => !isAccentSlip(each)) ?? best.slips[0]
  const [kind, what]: [TypoKind, string] =
    best.key === key
      ? ['capital', 'a capital is missing or wrong']
      : slip
        ? ['misspelling', slipNames[slip.name]]
        : ['lost-space', 'a space is missing']
  const uses = site.countOf(best.key)
  if (best.isKnown)
    return {kind: best.key.replaceAll(' ', '') === key ? kind : 'misspelling', reason: 'a known misspelling'}
  return {kind, reason: uses > 2 ? `${what}; this site has "${best.word}" ${withCommas(uses)} times` : what}
}

/** Some slips are typos however they score: a known misspelling, and a run of words such as `usagethan` in a sentence. */
function isPlainTypo(best: Candidate, wordEvidence: Evidence, {real}: SiteWords): boolean {
  const {alwaysWrong, written, inRunningText} = wordEvidence
  if (isNameOrMention(wordEvidence)) return false
  // Only a profile's own list is free of nouns and verbs.
  const isRunTogether =
    best.key.includes(' ') && real.profile.functionWords !== undefined && hasLongFunctionWord(best, real)
  return (
    Boolean(alwaysWrong) ||
    (isRunTogether && !written && inRunningText === 1 && !doubts.some((name) => wordEvidence[name]))
  )
}

/** Whether the first suggestion can be written unread. That a dictionary lacks a word is no proof against it. */
function isSure(best: Candidate & {share: number}, typo: number, wordEvidence: Evidence, site: SiteWords): boolean {
  // A misspelling in a code sample or a slug may be the very name of something.
  if (best.isUnlisted || wordEvidence.alwaysWrongInCode || wordEvidence.inSlug) return false
  const uses = site.countOf(best.key)
  // Two right words make a right compound, however likely another one is: Burgersauce, Bürgersauce.
  if (best.part !== undefined && wordEvidence.loanCompound === 1 && uses === 0) return false
  const isPlain =
    best.slips.every(isAccentSlip) || (best.isKnown && !wordEvidence.rareWord && !wordEvidence.listedElsewhere)
  // Another last letter often makes a rare word of the same family: significand, significant.
  const hasOtherEnding = best.slips.some(({name, at}) => at === best.key.length - 1 && /Wrong$|^soundAlike$/.test(name))
  if (!isPlain && (hasOtherEnding || doubts.some((name) => wordEvidence[name]))) return false
  // The listed misspellings that somebody means differ at an end or in several places: slicings, seeked.
  const [slip, ...more] = best.slips
  const isInside = slip !== undefined && more.length === 0 && slip.at > 0 && slip.at < best.key.length - 2
  if (wordEvidence.alwaysWrong && best.isKnown && isInside) return Math.min(typo, best.share) >= knownFixProbability
  return typo >= fixProbability && best.share >= minShareForFix
}

/** Takes a word through the three steps. Its suggestions are bare words, not yet in the form that the word had. */
export function decideOnWord(rejected: RejectedWord, site: SiteWords, suggestUnknown: boolean): Decision {
  const wordEvidence = evidenceOfWord(rejected, site)
  const unweighed = decideUnweighed(rejected, site, wordEvidence)
  if (unweighed?.rule === 'typo') return unweighed

  const weighed = unweighed ? {typo: 0, ranked: []} : rank(gatherEvidence(rejected, site, wordEvidence))
  const {ranked} = weighed
  const [best] = ranked
  const typo = best && isPlainTypo(best, wordEvidence, site) ? Math.max(weighed.typo, typoProbability) : weighed.typo
  const {isStandIn} = site.real.speller
  const isRight = best && typo >= nearMissProbability && isMeant(rejected, best, wordEvidence, site)
  if (!best || isRight || typo < (isStandIn ? standInProbability : typoProbability)) {
    const shown =
      typo >= nearMissProbability && !isRight
        ? ranked
        : suggestUnknown
          ? rank(gatherEvidence(rejected, site, wordEvidence, true)).ranked
          : []
    const confidence = shown === ranked ? typo : undefined
    return {rule: 'unknown-word', suggestions: shown.map(({word}) => word), confidence}
  }
  const fix = !isStandIn && isSure(best, typo, wordEvidence, site) ? best.word : undefined
  return {
    rule: 'typo',
    ...describe(best, rejected, site),
    suggestions: ranked.map(({word}) => word),
    fix,
    confidence: typo
  }
}
