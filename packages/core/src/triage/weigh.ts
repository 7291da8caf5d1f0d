import {regionalEnglish} from '../dictionaries/common-words.ts'
import {lazy} from '../lazy.ts'
import {isCapitalised, withoutAccents} from '../letters.ts'
import {bySuggestionRank, type Candidate, findCandidates, findSuggestions} from './candidates.ts'
import {
  type Doubts,
  doubtsAboutWord,
  doubtsInContext,
  formationDoubt,
  type Surroundings,
  type Suspect
} from './doubts.ts'
import type {Lexicon} from './lexicon.ts'
import {accentSlip} from './slips.ts'
import {jargon} from './vocabularies.ts'

export interface Weighing {
  /** Why the word is a typo. Missing if it is not. */
  reason?: string
  /** Best first. */
  candidates: Candidate[]
}

/** A word is a typo when its best candidate's score, with the length bonus and less the doubts, reaches this. */
const threshold = -5.8
/** A short word lands near a real one by chance, and a long one does not. Indexed by length. */
const lengthBonus = [0, -4, -3, -1.2, 0, 0.8, 1.4, 1.9, 2.3, 2.6, 2.9]
/** What a place in the list of misspellings is worth by itself. Indexed by length. */
const knownMargin = [0, 0, 0, 1, 1.6, 2.4, 3, 3.6]
/** With this much doubt, only a known misspelling, a slip in a listed name or a long word's lost accent is a typo. */
const strongDoubt = 3
/** With more doubt than this, nothing is. */
const hopeless = 4.4
/** An unknown word this close to the threshold keeps its suggestions. */
const nearMiss = 1
const maxLength = 40

function byLength(table: number[], key: string): number {
  return table[Math.min(key.length, table.length - 1)]!
}

function accentBonus(key: string): number {
  return key.length < 3 ? 0 : Math.max(0, lengthBonus[6]! - byLength(lengthBonus, key))
}

function sumOf(doubts: Doubts): number {
  return Object.values(doubts).reduce((sum, each) => sum + each)
}

/** The doubt that is left for the likeliest kind of typo. */
function leastOf(doubts: Doubts, {language}: Lexicon): number {
  return sumOf({
    ...doubts,
    repetition: doubts.repetition / 2,
    otherWord: Math.min(doubts.otherWord, language === 'en' ? Number.POSITIVE_INFINITY : 1.5)
  })
}

function reasonFor(best: Candidate, lexicon: Lexicon): string {
  if (best.isKnown) return 'a known misspelling'
  const uses = lexicon.countOf(best.key)
  return uses > 2 ? `${best.kind}; this site has "${best.word}" ${uses.toLocaleString('en')} times` : best.kind
}

/** The same word in the text's own spelling, when it is written as another country does. */
function regionalSpelling({word, key}: Suspect, lexicon: Lexicon): Candidate[] {
  if (lexicon.language !== 'en' || !regionalEnglish().has(key)) return []
  const isRegional = ({key: other}: Candidate): number => Number(regionalEnglish().has(other))
  const candidates = findCandidates(word, lexicon, {isWide: true, maxCost: Number.POSITIVE_INFINITY}).filter(
    (candidate) => lexicon.accepts(candidate.word)
  )
  return bySuggestionRank(candidates).sort((a, b) => isRegional(b) - isRegional(a))
}

/** The doubt that is left once it is known what the word would be a typo of. */
function doubtGiven(candidate: Candidate, doubts: Doubts, lexicon: Lexicon): number {
  // A Spanish or French word that lost its accent, the commonest typo there, often happens to be an English one.
  if (candidate.kind === accentSlip && doubts.company === 0) return leastOf(doubts, lexicon)
  // People misspell a word the same way each time.
  if (candidate.isKnown) return sumOf({...doubts, repetition: doubts.repetition / 2})
  // A name that the team has listed is no reason to doubt a slip in it.
  return sumOf(lexicon.isListed(candidate.key) && isCapitalised(candidate.word) ? {...doubts, name: 0} : doubts)
}

/** Whether any candidate could outweigh a doubt. Most unknown words are settled here, without a search. */
function hasHope(key: string, doubt: number, lexicon: Lexicon): boolean {
  if (doubt > hopeless) return false
  const mayHaveLostAccent = lexicon.language !== 'en' && key.length >= 8
  return (
    doubt < strongDoubt || mayHaveLostAccent || lexicon.correctionsOf(key).length > 0 || lexicon.isNearListedName(key)
  )
}

/** Weighs what a word may have been meant as against the reasons to think that it was meant. */
export function weigh(suspect: Suspect, surroundings: Surroundings, isEager: boolean): Weighing {
  const {word, key} = suspect
  const {lexicon} = surroundings
  if (key.length > maxLength) return {candidates: []}
  const unknown = (): Weighing => ({candidates: isEager ? findSuggestions(word, lexicon, true) : []})

  const regional = regionalSpelling(suspect, lexicon)
  if (regional.length === 0 && lexicon.language === 'en' && jargon().has(key)) return unknown()
  const headroom = byLength(lengthBonus, key) - threshold
  const wordDoubts = doubtsAboutWord(suspect, surroundings)
  if (regional.length === 0 && !hasHope(key, leastOf(wordDoubts, lexicon), lexicon)) return unknown()

  const doubts = {...wordDoubts, ...doubtsInContext(suspect, surroundings)}
  if (regional.length > 0 && doubts.name < 2 && doubts.mention < 1)
    return {reason: "another country's spelling", candidates: regional}
  const leastDoubt = leastOf(doubts, lexicon)
  // English takes loan words with their accents or without.
  const isLoanWord = lexicon.language === 'en' && key !== withoutAccents(key) && lexicon.spell(withoutAccents(key))
  if (isLoanWord || !hasHope(key, leastDoubt, lexicon)) return unknown()

  const formation = lazy(() => formationDoubt(suspect, surroundings))
  const marginOf = (candidate: Candidate): number => {
    const doubt = doubtGiven(candidate, doubts, lexicon)
    const margin = candidate.score + headroom - doubt
    if (candidate.isKnown) {
      // The list is full of names and rare words, so its word alone counts for only so much.
      const listed = byLength(knownMargin, key)
      return Math.min(Math.max(margin, listed - doubt), listed - doubt + (doubts.code > 0 && doubts.name < 2 ? 2.5 : 1))
    }
    // Even a short word is seldom the same as another but for an accent by chance, unless it is English.
    if (candidate.kind === accentSlip) return margin + (doubts.otherWord === 0 ? accentBonus(key) : 0)
    return margin > -nearMiss ? margin - formation() : margin
  }
  // Searching the whole dictionary is the slow part, and on a large site a rare word is seldom likely enough to count.
  const rareMargin = Math.log10(lexicon.shareOf('')) + headroom - leastDoubt
  const minShare = 10 ** (leastDoubt - headroom - nearMiss)
  let candidates = findCandidates(word, lexicon, {minShare})
  if (
    rareMargin + (lexicon.language === 'en' ? 0 : accentBonus(key)) >= 0 &&
    candidates.every((candidate) => marginOf(candidate) < 0)
  ) {
    candidates = findCandidates(word, lexicon, {
      minShare,
      maxCost: Math.max(0, rareMargin - formation() - (sumOf(doubts) - leastDoubt))
    })
  }
  const margin = Math.max(...candidates.map(marginOf))
  if (margin < 0) return margin > -nearMiss && !isEager ? {candidates: bySuggestionRank(candidates)} : unknown()
  const ranked = bySuggestionRank([...candidates, ...findSuggestions(word, lexicon, false)])
  return {reason: reasonFor(ranked[0]!, lexicon), candidates: ranked}
}
