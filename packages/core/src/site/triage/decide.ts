import {withCommas} from '../../support/numbers.ts'
import type {RejectedWord} from './rejected-words.ts'
import {decideByRule} from './rules/by-rule.ts'
import {isMeant} from './rules/meant.ts'
import type {Decision} from './ruling.ts'
import type {SiteWords} from './site-words.ts'
import type {Candidate} from './weighing/candidates.ts'
import {
  type Evidence,
  fixProbability,
  minShareForFix,
  nearMissProbability,
  scoreOf,
  standInProbability,
  typoProbability
} from './weighing/score.ts'
import {isAccentSlip, slipNames} from './weighing/slips.ts'
import {gatherEvidence, rank} from './weighing/weighing.ts'
import {evidenceAboutWord} from './weighing/word-evidence.ts'

/** Signs that somebody means the word. */
const doubts: (keyof Evidence)[] = [
  'writtenElsewhere',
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
  const [kind, what] =
    best.key === key
      ? ['capital', 'a capital is missing or wrong']
      : slip
        ? ['misspelling', slipNames[slip.name]]
        : ['lost-space', 'a space is missing']
  const uses = site.countOf(best.key)
  if (best.isKnown)
    return {kind: best.key.replace(' ', '') === key ? kind : 'misspelling', reason: 'a known misspelling'}
  return {kind, reason: uses > 2 ? `${what}; this site has "${best.word}" ${withCommas(uses)} times` : what}
}

/** Whether the first suggestion can be written unread. That a dictionary lacks a word is no proof against it. */
function isSure(best: Candidate & {share: number}, typo: number, about: Evidence, site: SiteWords): boolean {
  const uses = site.countOf(best.key)
  // Two right words make a right compound, however likely another one is: Burgersauce, Bürgersauce.
  if (best.part !== undefined && about.loanCompound === 1 && uses === 0) return false
  const isPlain = best.slips.every(isAccentSlip) || (best.isKnown && !about.rareWord && !about.listedElsewhere)
  if (!isPlain && doubts.some((name) => about[name])) return false
  return typo >= fixProbability && best.share >= minShareForFix
}

/** Takes a word through the three steps. Its suggestions are bare words, not yet dressed as the word was. */
export function decide(
  rejected: RejectedWord,
  site: SiteWords,
  suggestUnknown: boolean,
  isWorthIt: (wordScore: number) => boolean
): Decision {
  const about = evidenceAboutWord(rejected, site)
  const byRule = decideByRule(rejected, site, about)
  if (byRule?.rule === 'typo') return byRule

  const {typo, ranked} =
    !byRule && isWorthIt(scoreOf(about)) ? rank(gatherEvidence(rejected, site, about)) : {typo: 0, ranked: []}
  const [best] = ranked
  const {isStandIn} = site.real.speller
  const isRight = best && typo >= nearMissProbability && isMeant(rejected, best, about, site)
  if (!best || isRight || typo < (isStandIn ? standInProbability : typoProbability)) {
    const shown =
      typo >= nearMissProbability && !isRight
        ? ranked
        : suggestUnknown
          ? rank(gatherEvidence(rejected, site, about, true)).ranked
          : []
    return {rule: 'unknown-word', suggestions: shown.map(({word}) => word)}
  }
  const fix = !isStandIn && isSure(best, typo, about, site) ? best.word : undefined
  return {
    rule: 'typo',
    ...describe(best, rejected, site),
    suggestions: ranked.map(({word}) => word),
    fix,
    confidence: typo
  }
}
