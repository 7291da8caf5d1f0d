import {functionWordsOf} from '../../languages/dictionaries/common-words.ts'
import type {Rule} from '../../report/report.ts'
import {compareText} from '../../support/collections.ts'
import {withCommas} from '../../support/numbers.ts'
import {evidenceAboutCandidate} from './candidate-evidence.ts'
import type {Candidate} from './candidates.ts'
import {findCandidates} from './candidates.ts'
import type {RejectedWord} from './rejected-words.ts'
import type {Evidence} from './score.ts'
import {fixProbability, nearMissProbability, probabilitiesOf, scoreOf, typoProbability} from './score.ts'
import type {SiteWords} from './site-words.ts'
import {isAccentSlip, slipNames, slipsBetween} from './slips.ts'
import {evidenceAboutWord} from './word-evidence.ts'

/** What triage makes of a rejection. */
export interface Decision {
  rule: Rule
  suggestions: string[]
  /** The sort of slip that a typo is. */
  kind?: string
  /** Why a typo is one. */
  reason?: string
  /** The replacement, when it is sure. */
  fix?: string
  /** The probability that a typo is one. */
  confidence?: number
}

const maxSuggestions = 3
/** A suggestion that is this much less likely than the first is noise. */
const minShareOfFirst = 0.1

export interface Weighing {
  about: Evidence
  candidates: {candidate: Candidate; evidence: Evidence}[]
}

/** The candidates for a word, and all the evidence. */
export function gatherEvidence(rejected: RejectedWord, site: SiteWords, about: Evidence, isWide = false): Weighing {
  const found = findCandidates(rejected, site, isWide)
  const candidates = found.map((candidate) => ({
    candidate,
    evidence: evidenceAboutCandidate(rejected, candidate, found.length, about, site)
  }))
  // Made-up names are often a rare word with one letter changed, in a way that no finger slips.
  const isCoinage = ({rareWordForCapitalised, otherLetterWrong, otherLetterExtra}: Evidence): boolean =>
    Boolean(rareWordForCapitalised && (otherLetterWrong || otherLetterExtra))
  return {about, candidates: isWide ? candidates : candidates.filter(({evidence}) => !isCoinage(evidence))}
}

function rank({about, candidates}: Weighing): {typo: number; ranked: (Candidate & {share: number})[]} {
  const {typo, shares} = probabilitiesOf(
    scoreOf(about),
    candidates.map(({evidence}) => scoreOf(evidence))
  )
  const ranked = candidates
    .map(({candidate}, index) => ({...candidate, share: shares[index]!}))
    .sort((a, b) => b.share - a.share || compareText(b.word, a.word))
  return {
    typo,
    ranked: ranked.filter(({share}) => share >= ranked[0]!.share * minShareOfFirst).slice(0, maxSuggestions)
  }
}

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

function isNameOrMention({capitalInSentence, besideName, italic, quoted, inCall}: Evidence): boolean {
  return Boolean(capitalInSentence || besideName) || italic === 1 || quoted === 1 || inCall === 1
}

/** The same word in the text's own spelling, when it is written as another country does. No weighing is needed for that. */
function asRegionalSpelling(rejected: RejectedWord, site: SiteWords, about: Evidence): Decision | undefined {
  const {real} = site
  const isRegional = (key: string): boolean =>
    real.remember('regional', key, () => real.profile.isRegionalWord?.(key) ?? false)
  if (!real.profile.isRegionalWord || isNameOrMention(about) || !isRegional(rejected.key)) return undefined
  const {candidates} = gatherEvidence(rejected, site, about, true)
  const right = candidates.filter(({candidate}) => real.spell(candidate.key) === candidate.word)
  const regional = right.filter(({candidate}) => isRegional(candidate.key))
  const suggestions = rank({about, candidates: regional.length > 0 ? regional : right}).ranked.map(({word}) => word)
  const fix = regional.length > 0 && suggestions.length === 1 && !about.inCode ? suggestions[0] : undefined
  return suggestions.length > 0
    ? {
        rule: 'typo',
        kind: 'regional-spelling',
        reason: "another country's spelling",
        suggestions,
        fix,
        confidence: fixProbability
      }
    : undefined
}

/** "Teh", "dont": a known swap in a function word, or a known lost apostrophe. Here, shortness is no sign of an abbreviation. */
function asKnownSlip({key}: RejectedWord, {real}: SiteWords, about: Evidence): Decision | undefined {
  if (!about.knownMisspelling || key.length < 3 || isNameOrMention(about) || about.inCode || about.softwareTerm)
    return undefined
  if (
    about.upperCase ||
    about.mixedCase ||
    about.inSlug ||
    about.afterHyphen ||
    about.beforeHyphen ||
    about.aloneInElement
  )
    return undefined
  const [meant, ...others] = real.correctionsOf(key)
  if (!meant) return undefined
  const slips = slipsBetween(key, meant.toLowerCase(), real.language)
    ?.map(({name}) => name)
    .join()
  if (slips !== 'apostropheLost' && !(slips === 'lettersSwapped' && functionWordsOf(real.language).has(meant)))
    return undefined
  return {
    rule: 'typo',
    kind: 'misspelling',
    reason: 'a known misspelling',
    suggestions: [meant, ...others].slice(0, maxSuggestions),
    fix: others.length === 0 ? meant : undefined,
    confidence: fixProbability
  }
}

/** Takes a word through the three steps. Its suggestions are bare words, not yet dressed as the word was. */
export function decide(
  rejected: RejectedWord,
  site: SiteWords,
  suggestUnknown: boolean,
  isWorthIt: (wordScore: number) => boolean
): Decision {
  const about = evidenceAboutWord(rejected, site)
  const byRule = asRegionalSpelling(rejected, site, about) ?? asKnownSlip(rejected, site, about)
  if (byRule) return byRule

  const {typo, ranked} = isWorthIt(scoreOf(about)) ? rank(gatherEvidence(rejected, site, about)) : {typo: 0, ranked: []}
  const [best] = ranked
  if (!best || typo < typoProbability) {
    const shown =
      typo >= nearMissProbability
        ? ranked
        : suggestUnknown
          ? rank(gatherEvidence(rejected, site, about, true)).ranked
          : []
    return {rule: 'unknown-word', suggestions: shown.map(({word}) => word)}
  }
  // Two right words make a right compound, however likely another one is: Burgersauce, Bürgersauce.
  const mayBeMeant = best.part !== undefined && about.loanCompound === 1 && site.countOf(best.key) === 0
  const fix = !mayBeMeant && typo * best.share >= fixProbability ? best.word : undefined
  return {
    rule: 'typo',
    ...describe(best, rejected, site),
    suggestions: ranked.map(({word}) => word),
    fix,
    confidence: typo
  }
}
