import {decodeHTML} from 'entities/decode'
import {characterReference, type Escapes, type PlacedText, placed, TextBuilder} from '../text/placed-text.ts'

function decode(match: string): string {
  return match[0] === '&' ? decodeHTML(match) : match[0] === '\r' ? '\n' : ''
}

const encoded: Escapes = {pattern: new RegExp(`${characterReference}|\\r\\n?`, 'g'), decode}
/** All that the parser can drop from between the characters of one text node. */
const encodedOrDropped: Escapes = {
  pattern: new RegExp(
    `${encoded.pattern.source}|\\0|<!\\[CDATA\\[|\\]\\]>|<!--[\\s\\S]*?(?:-->|$)|<[/!?a-zA-Z][^<>]*>`,
    'g'
  ),
  decode
}

/** Finds each word of `value` in turn. The search for a whole word stops after a few misses, so that the time stays linear. */
function alignWords(value: string, written: PlacedText): PlacedText {
  const aligned = new TextBuilder()
  let [cursor, misses] = [0, 0]
  for (const [piece] of value.matchAll(/[\p{L}\p{M}\d]+|[^\p{L}\p{M}\d]+/gu)) {
    const isWord = /^[\p{L}\p{M}\d]/u.test(piece)
    const whole = isWord && misses < 50 ? written.text.indexOf(piece, cursor) : -1
    if (isWord && whole === -1) misses++
    // A word that is not there in one piece is found letter by letter, which is too unsure to go on from.
    let next = Math.max(cursor, whole)
    for (const character of piece.split('')) {
      const at = isWord && misses < 1000 ? written.text.indexOf(character, next) : next
      if (at === -1) misses++
      else next = Math.min(at + 1, written.text.length)
      aligned.put(character, written.startOf(Math.max(next - 1, 0)), written.endOf(Math.max(next - 1, 0)))
    }
    if (whole !== -1) cursor = next
  }
  return aligned.finish()
}

/**
 * Lines a node's value up with the stretch of the file that it was parsed from. They differ by character references
 * and line ends, and in broken markup by tags that the parser dropped.
 */
export function alignText(value: string, source: string, start: number, end: number): PlacedText {
  const written = placed(source, start, end, encoded)
  const at = written.text.indexOf(value)
  if (at === -1) return alignWords(value, placed(source, start, end, encodedOrDropped))
  return {text: value, startOf: (index) => written.startOf(at + index), endOf: (index) => written.endOf(at + index)}
}
