import {lowerCase} from '../../languages/casing.ts'
import {compareText} from '../../support/collections.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Lexicon} from './lexicon.ts'
import {type Slip, slipBetween} from './slips.ts'

/** A word that may have been meant. */
export interface Candidate {
  word: string
  key: string
  /** The logarithm of how likely it is to be meant, and to come out as typed. */
  score: number
  /** The same, with less weight on frequency: a close rare word is a better suggestion than a distant common one. */
  rank: number
  kind: string
  /** A list of misspellings names it. */
  isKnown: boolean
}

/** How far to look. */
export interface Reach {
  /** Leave out words in use that are rarer than this. */
  minShare?: number
  /** Search the whole dictionary too, for slips up to this cost. */
  maxCost?: number
  /** Allow two edits even in a short word. */
  isWide?: boolean
}

/** The shortest word in which two slips still leave it plain what was meant. */
const minLengthForTwoEdits = 7
/** For a word that is no typo, a rare word that needs an unlikely slip is not worth the search. */
const maxCostOnRequest = 1.4
const knownBonus = 2.5
const frequencyWeightInRank = 0.55

function candidateOf(word: string, cost: number, kind: string, lexicon: Lexicon, isKnown = false): Candidate {
  const key = lowerCase(word, lexicon.language)
  const share = Math.log10(Math.min(...key.split(' ').map((part) => lexicon.shareOf(part))))
  const closeness = (isKnown ? knownBonus : 0) - cost
  return {word, key, score: share + closeness, rank: share * frequencyWeightInRank + closeness, kind, isKnown}
}

/** Words run together, of which one is a little word such as "the". Other pairs are compounds, as in "hostname". */
function withLostSpace(key: string, lexicon: Lexicon): Candidate[] {
  const candidates: Candidate[] = []
  for (let at = 1; at < key.length - 1; at++) {
    const parts = [key.slice(0, at), key.slice(at)]
    const areLittle = parts.map((part) => part.length < 8 && lexicon.isFunctionWord(part))
    if (
      !areLittle.includes(true) ||
      parts.some((part, index) => !areLittle[index] && (part.length < 3 || !lexicon.isFamiliar(part)))
    )
      continue
    const spelled = parts.map((part) => lexicon.spell(part))
    // Identifiers are often made this way too, as in "isfinal" and "tofile".
    const cost = at <= 2 && !areLittle[1] ? 3.2 : 2.4
    if (spelled.every(Boolean)) candidates.push(candidateOf(spelled.join(' '), cost, 'a space is missing', lexicon))
  }
  return candidates
}

/** Where words have dozens of forms, one that differs only in its ending is more often a gap in the dictionary. */
function isOtherForm(key: string, other: string, {edits}: Pick<Slip, 'edits'>, language: string): boolean {
  const stem = key.slice(0, Math.max(key.length, other.length) - 2)
  return edits > 0 && other.startsWith(stem) && /^(?:ru|uk|be|bg|pl|cs|sk|sl|hr|sr|lt|lv|fi|et|hu|tr)$/.test(language)
}

/** What a wrong word may stand for. */
export function findCandidates(
  word: string,
  lexicon: Lexicon,
  {minShare = 0, maxCost = -1, isWide}: Reach
): Candidate[] {
  const {language, speller} = lexicon
  const key = lowerCase(word, language)
  const limit = key.length >= minLengthForTwoEdits || (isWide && key.length > 3) ? 2 : 1
  const known = lexicon.correctionsOf(key)
  const inDictionary =
    maxCost < 0 ? [] : lexicon.inDictionaryNear(key, isCapitalised(word) || language === 'de', maxCost)

  const candidates = [...new Set([...known, ...inDictionary, ...lexicon.inUseNear(key, limit, minShare)])].flatMap(
    (found): Candidate[] => {
      const spelled = speller.respell(found)
      const other = lowerCase(spelled, language)
      if (other === key) {
        // Outside German, a name in lower case is as often a command or a style as a slip.
        return spelled === word || spelled === other
          ? []
          : [candidateOf(spelled, language === 'de' ? 1 : 2.5, 'a capital is missing', lexicon)]
      }
      const isKnown = known.includes(found)
      const slip = slipBetween(key, other, language) ?? (isKnown ? {cost: 3, edits: 3, kind: ''} : undefined)
      // Needing a capital as well is a second slip.
      const capitalCost = isCapitalised(spelled) && !isCapitalised(word) ? 0.8 : 0
      return slip
        ? [
            candidateOf(
              spelled,
              slip.cost + capitalCost + (isOtherForm(key, other, slip, language) ? 1.5 : 0),
              slip.kind,
              lexicon,
              isKnown
            )
          ]
        : []
    }
  )
  return [...candidates, ...withLostSpace(key, lexicon)]
}

/** The best suggestions. The dictionary is searched only for slips by which a rare word could still come first. */
export function findSuggestions(word: string, lexicon: Lexicon, isWide: boolean): Candidate[] {
  const [best] = bySuggestionRank(findCandidates(word, lexicon, {isWide}))
  const maxCost = Math.log10(lexicon.shareOf('')) * frequencyWeightInRank - (best?.rank ?? Number.NEGATIVE_INFINITY)
  return bySuggestionRank(
    findCandidates(word, lexicon, {
      isWide,
      maxCost: Math.min(Math.max(0, maxCost), isWide ? maxCostOnRequest : Number.POSITIVE_INFINITY)
    })
  )
}

export function bySuggestionRank(candidates: Candidate[]): Candidate[] {
  const sorted = candidates.toSorted((a, b) => b.rank - a.rank || compareText(b.word, a.word))
  return sorted.filter((candidate, index) => sorted.findIndex((other) => other.key === candidate.key) === index)
}
