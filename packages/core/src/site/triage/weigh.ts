import {regionalEnglish} from '../../languages/dictionaries/common-words.ts'
import {withoutAccents} from '../../support/letters.ts'
import {bySuggestionRank, type Candidate, findCandidates, findSuggestions} from './candidates.ts'
import {companyDoubt, doubtsAboutWord, doubtsInContext, type RejectedWord, type Surroundings} from './doubts.ts'
import type {Lexicon} from './lexicon.ts'
import {nearMiss, Scale} from './scale.ts'
import {jargon} from './vocabularies.ts'

export interface Weighing {
  /** Why the word is a typo. Missing if it is not. */
  reason?: string
  /** Best first. */
  candidates: Candidate[]
}

const maxLength = 40

function reasonFor(best: Candidate, lexicon: Lexicon): string {
  if (best.isKnown) return 'a known misspelling'
  const uses = lexicon.countOf(best.key)
  return uses > 2 ? `${best.kind}; this site has "${best.word}" ${uses.toLocaleString('en')} times` : best.kind
}

/** The same word in the text's own spelling, when it is written as another country does. */
function regionalSpelling({word, key}: RejectedWord, lexicon: Lexicon): Candidate[] {
  if (lexicon.language !== 'en' || !regionalEnglish().has(key)) return []
  const isRegional = ({key: other}: Candidate): number => Number(regionalEnglish().has(other))
  const candidates = findCandidates(word, lexicon, {isWide: true, maxCost: Number.POSITIVE_INFINITY}).filter(
    (candidate) => lexicon.accepts(candidate.word)
  )
  return bySuggestionRank(candidates).sort((a, b) => isRegional(b) - isRegional(a))
}

/** A software term, or a loan word, which English takes with its accents or without. */
function isEnglishAsItStands(key: string, lexicon: Lexicon): boolean {
  return (
    lexicon.language === 'en' &&
    (jargon().has(key) || (key !== withoutAccents(key) && lexicon.spell(withoutAccents(key)) !== undefined))
  )
}

/** The candidates that could make a word a typo. Doubts go on the scale from the cheapest to find, while there is hope. */
function candidatesOn(scale: Scale, rejected: RejectedWord, surroundings: Surroundings): Candidate[] {
  if (!scale.hasHope()) return []
  Object.assign(scale.doubts, doubtsInContext(rejected, surroundings))
  if (!scale.hasHope()) return []
  const inUse = findCandidates(rejected.word, surroundings.lexicon, scale.reachInUse())
  if (inUse.length === 0 && !scale.couldBeRareWord()) return []
  scale.doubts.company = companyDoubt(rejected, surroundings)
  if (!scale.hasHope()) return []
  const isOpen = scale.couldBeRareWord() && inUse.every((candidate) => scale.marginOf(candidate) < 0)
  return isOpen ? findCandidates(rejected.word, surroundings.lexicon, scale.reachInDictionary()) : inUse
}

/** Weighs what a word may have been meant as against the reasons to think that it was meant. */
export function weigh(rejected: RejectedWord, surroundings: Surroundings, isEager: boolean): Weighing {
  const {word, key} = rejected
  const {lexicon} = surroundings
  if (key.length > maxLength) return {candidates: []}
  const unknown = (): Weighing => ({candidates: isEager ? findSuggestions(word, lexicon, true) : []})

  // This comes before the vocabularies, which have `color` in them.
  const regional = regionalSpelling(rejected, lexicon)
  if (regional.length > 0) {
    const {name, mention} = doubtsInContext(rejected, surroundings)
    if (name < 2 && mention < 1) return {reason: "another country's spelling", candidates: regional}
  }
  if (isEnglishAsItStands(key, lexicon)) return unknown()

  const scale = new Scale(rejected, surroundings, doubtsAboutWord(rejected, surroundings))
  const candidates = candidatesOn(scale, rejected, surroundings)
  const margin = Math.max(...candidates.map((candidate) => scale.marginOf(candidate)))
  if (margin < 0) return margin > -nearMiss && !isEager ? {candidates: bySuggestionRank(candidates)} : unknown()
  const ranked = bySuggestionRank([...candidates, ...findSuggestions(word, lexicon, false)])
  return {reason: reasonFor(ranked[0]!, lexicon), candidates: ranked}
}
