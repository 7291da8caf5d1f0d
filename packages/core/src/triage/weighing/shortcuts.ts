import {minWordScore} from './score.ts'

/** Whether any candidate could make a word a typo or a near miss. This saves the search, and changes no result. */
export function isWorthSearching(wordScore: number): boolean {
  return wordScore >= minWordScore
}
