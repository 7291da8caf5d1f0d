import {editDistance} from '../support/edit-distance.ts'
import {lowerCaseWords} from '../support/letters.ts'
import type {Block, Span} from './block.ts'

const maxLength = 160
/** Room for a label, such as "Wrong:" beside "Correct:". */
const maxOtherWords = 2

/** Whether a neighbouring block has the same words as this one, but for another spelling of a span. */
export function isCompared({text, previous, next}: Block, {start, end}: Span): boolean {
  if (text.length > maxLength) return false
  const written = lowerCaseWords(text.slice(start, end))
  const rest = lowerCaseWords(`${text.slice(0, start)} ${text.slice(end)}`)
  const word = written.join(' ')
  return [previous, next].some((block) => {
    if (!block || Math.abs(block.text.length - text.length) > 20) return false
    const words = lowerCaseWords(block.text)
    const added = words.filter((each) => !rest.includes(each))
    const dropped = rest.filter((each) => !words.includes(each))
    const isRespelled = (other: string): boolean =>
      other !== word && editDistance(word, other, 3) <= Math.min(3, word.length / 3)
    return (
      dropped.length < Math.max(1, Math.min(maxOtherWords, rest.length)) &&
      added.length <= written.length + maxOtherWords &&
      [...added, added.join(' ')].some(isRespelled)
    )
  })
}
