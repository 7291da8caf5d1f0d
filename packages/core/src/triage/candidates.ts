import {compareText} from '../collections.ts'
import {isCapitalised, lowerCase} from '../letters.ts'
import type {Lexicon} from './lexicon.ts'
import {slipBetween} from './slips.ts'

/** A word that may have been meant. `score` is the logarithm of how likely it is to be meant and come out so. */
export interface Candidate {
  word: string
  key: string
  score: number
  kind: string
  isKnown: boolean
}

export const capitalSlip = 'a capital is missing'
export const spaceSlip = 'a space is missing'

/** The shortest word in which two slips still leave it plain what was meant. */
const minLengthForTwoEdits = 7
const knownBonus = 2.5

/** Words run together, of which one is a little word such as "the". Other pairs are compounds, as in "hostname". */
function withLostSpace(key: string, lexicon: Lexicon): Candidate[] {
  const candidates: Candidate[] = []
  for (let at = 1; at < key.length - 1; at++) {
    const parts = [key.slice(0, at), key.slice(at)]
    if (!parts.some((part) => lexicon.isFunctionWord(part)) || !parts.every((part) => lexicon.isFamiliar(part)))
      continue
    if (parts.some((part) => part.length < 3 && !lexicon.isFunctionWord(part))) continue
    const spelled = parts.map((part) => lexicon.spell(part))
    const share = Math.min(...parts.map((part) => lexicon.shareOf(part)))
    const cost = at === 1 ? 3 : 2.2
    if (spelled.every(Boolean))
      candidates.push({
        word: spelled.join(' '),
        key: parts.join(' '),
        score: Math.log10(share) - cost,
        kind: spaceSlip,
        isKnown: false
      })
  }
  return candidates
}

/** What a wrong word may stand for, likeliest first. `known` holds its corrections in a list of misspellings. */
export function rankCandidates(word: string, known: string[], lexicon: Lexicon, isEager: boolean): Candidate[] {
  const {language, speller} = lexicon
  const key = lowerCase(word, language)
  const limit = key.length >= minLengthForTwoEdits || (isEager && key.length > 3) ? 2 : 1
  const near = lexicon.near(key, limit, isCapitalised(word) || language === 'de')
  const knownKeys = known.map((each) => each.toLowerCase())

  const ranked = [...known, ...near].flatMap((found): Candidate[] => {
    const spelled = speller.isSwiss ? found.replaceAll('ß', 'ss') : found
    const other = lowerCase(spelled, language)
    if (spelled === word || (other === key && isCapitalised(word) && spelled === other)) return []
    const isKnown = knownKeys.includes(other)
    const slip =
      other === key
        ? {cost: 1.5, kind: capitalSlip}
        : (slipBetween(key, other, language) ?? (isKnown ? {cost: 3, kind: ''} : undefined))
    if (!slip) return []
    // Needing a capital as well is a second slip.
    const capitalCost = other !== key && isCapitalised(spelled) && !isCapitalised(word) ? 0.8 : 0
    const share = Math.min(...other.split(' ').map((part) => lexicon.shareOf(part)))
    return [
      {
        word: spelled,
        key: other,
        score: Math.log10(share) - slip.cost - capitalCost + (isKnown ? knownBonus : 0),
        kind: slip.kind,
        isKnown
      }
    ]
  })
  const sorted = [...ranked, ...withLostSpace(key, lexicon)].sort(
    (a, b) => b.score - a.score || compareText(b.word, a.word)
  )
  return sorted.filter((candidate, index) => sorted.findIndex((other) => other.key === candidate.key) === index)
}
