import {functionWordsOf} from '../languages/vocabularies/common-words.ts'
import {withCommas} from '../support/numbers.ts'
import type {TypoKind} from '../types/kinds.ts'
import type {Decision} from '../types/problem.ts'
import type {RejectedWord} from './rejected-words.ts'
import type {SiteWords} from './site-words.ts'
import {isMeant} from './special-cases/meant.ts'
import {decideUnweighed, isNameOrMention} from './special-cases/unweighed.ts'
import {isInDoubt, isSureFix} from './sure-fix.ts'
import {hasLongFunctionWord} from './weighing/candidate-evidence.ts'
import type {Candidate} from './weighing/candidates.ts'
import {doubtfulProbability, type Evidence, nearMissProbability, typoProbability} from './weighing/score.ts'
import {isAccentSlip, slipNames} from './weighing/slips.ts'
import {gatherEvidence, rank} from './weighing/weighing.ts'
import {evidenceOfWord} from './weighing/word-evidence.ts'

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
  return Boolean(alwaysWrong) || (isRunTogether && !written && inRunningText === 1 && !isInDoubt(wordEvidence))
}

function probabilityNeededFor({key, isKnown}: Candidate, {real}: SiteWords): number {
  const parts = key.split(' ')
  const hasFunctionWord = parts.some((part) => functionWordsOf(real.language).has(part))
  const mayBeCompound = parts.length > 1 && !isKnown && (real.profile.compounds !== undefined || !hasFunctionWord)
  return real.speller.isStandIn || mayBeCompound ? doubtfulProbability : typoProbability
}

/** Takes a word through the three steps. Its suggestions are bare words, not yet in the form that the word had. */
export function decideOnWord(rejected: RejectedWord, site: SiteWords, suggestUnknown: boolean): Decision {
  const wordEvidence = evidenceOfWord(rejected, site)
  const unweighed = decideUnweighed(rejected, site, wordEvidence)
  if (unweighed?.rule === 'typo') return unweighed

  const {typo: weighed, ranked} = unweighed ? {typo: 0, ranked: []} : rank(gatherEvidence(rejected, site, wordEvidence))
  const [best] = ranked
  const needed = best ? probabilityNeededFor(best, site) : 1
  const {isStandIn} = site.real.speller
  const typo = best && isPlainTypo(best, wordEvidence, site) ? Math.max(weighed, needed) : weighed
  const isRight = best && typo >= nearMissProbability && isMeant(rejected, best, wordEvidence, site)
  if (!best || isRight || typo < needed) {
    const shown =
      typo >= nearMissProbability && !isRight
        ? ranked
        : suggestUnknown
          ? rank(gatherEvidence(rejected, site, wordEvidence, true)).ranked
          : []
    const confidence = shown === ranked ? typo : undefined
    return {rule: 'unknown-word', suggestions: shown.map(({word}) => word), confidence}
  }
  const fix = !isStandIn && isSureFix(rejected, {...best, typo}, wordEvidence, site) ? best.word : undefined
  return {
    rule: 'typo',
    ...describe(best, rejected, site),
    suggestions: ranked.map(({word}) => word),
    fix,
    confidence: typo
  }
}
