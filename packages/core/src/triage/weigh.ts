import {regionalEnglish} from '../dictionaries/common-words.ts'
import {isCapitalised} from '../letters.ts'
import {type Candidate, rankCandidates} from './candidates.ts'
import {doubtsAbout, formationDoubt, type Surroundings, type Suspect} from './doubts.ts'
import type {Lexicon} from './lexicon.ts'
import {accentSlip} from './slips.ts'
import {jargon, knownCorrections} from './vocabularies.ts'

export interface Weighing {
  /** Why the word is a typo. Missing if it is not. */
  reason?: string
  candidates: Candidate[]
}

/** A word is a typo when its best candidate's score, with the length bonus and less the doubts, reaches this. */
const threshold = -5.6
/** A short word lands near a real one by chance, and a long one does not. Indexed by length. */
const lengthBonus = [0, -4, -3, -1.2, 0, 0.8, 1.4, 1.9, 2.3, 2.6, 2.9]
/** What a place in the list of misspellings is worth by itself. Indexed by length. */
const knownMargin = [0, 0, 0, 1, 1.6, 2.4, 3, 3.6]
/** With more doubt than this no candidate can make a typo, so none is looked for. */
const hopeless = 4.4
/** An unknown word this close to the threshold keeps its suggestions. */
const nearMiss = 1.5
const maxLength = 40

function byLength(table: number[], key: string): number {
  return table[Math.min(key.length, table.length - 1)]!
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
  const candidates = rankCandidates(word, [], lexicon, true).filter((candidate) => lexicon.accepts(candidate.word))
  return candidates.sort((a, b) => isRegional(b) - isRegional(a))
}

/** Weighs what a word may have been meant as against the reasons to think that it was meant. */
export function weigh(suspect: Suspect, surroundings: Surroundings, isEager: boolean): Weighing {
  const {word, key} = suspect
  const {lexicon} = surroundings
  if (key.length > maxLength) return {candidates: []}
  const known =
    lexicon.language === 'en'
      ? lexicon
          .remember(`known ${key}`, () => knownCorrections(key))
          .flatMap((each) =>
            each.includes(' ') ? each : (lexicon.spell(each.toLowerCase()) ?? (jargon().has(each) ? each : []))
          )
      : []
  const unknown = (): Weighing => ({candidates: isEager ? rankCandidates(word, known, lexicon, true) : []})

  const doubts = doubtsAbout(suspect, surroundings)
  const regional = regionalSpelling(suspect, lexicon)
  if (regional.length > 0 && doubts.name < 2 && doubts.mention < 1)
    return {reason: "another country's spelling", candidates: regional}
  const isJargon = jargon().has(key)
  const isAccentPossible = lexicon.language !== 'en' && doubts.english < 5
  const doubt = Object.values(doubts).reduce((sum, each) => sum + each) + (isJargon ? 4 : 0)
  if (
    (isJargon && !isAccentPossible) ||
    doubt - (isAccentPossible ? Math.max(doubts.english, isJargon ? 4 : 0) : 0) > hopeless + (known.length > 0 ? 2 : 0)
  )
    return unknown()

  const candidates = rankCandidates(word, known, lexicon, false)
  const [best] = candidates
  if (!best) return unknown()
  let margin = best.score + byLength(lengthBonus, key) - threshold - doubt
  if (best.isKnown)
    margin = Math.max(
      Math.min(margin, byLength(knownMargin, key) + 1 - doubt),
      byLength(knownMargin, key) - doubt + doubts.repetition / 2
    )
  else margin -= formationDoubt(suspect, surroundings)
  // Many English words are a Spanish or French word that lost its accent, which is the commonest typo there.
  if (best.kind === accentSlip && isAccentPossible && doubts.company === 0)
    margin += Math.max(0, doubts.english + (isJargon ? 4 : 0) - 1.5) + doubts.repetition / 2
  // A name that the team has listed is no reason to doubt a slip in it.
  if (lexicon.isListed(best.key) && isCapitalised(best.word)) margin += doubts.name

  if (margin >= 0) return {reason: reasonFor(best, lexicon), candidates}
  return margin > -nearMiss && !isEager ? {candidates} : unknown()
}
