import {decodeHTML} from 'entities/decode'

/** Decoded text, and for each of its characters the stretch of the file that it came from. */
export interface MappedText {
  text: string
  starts: Uint32Array
  ends: Uint32Array
}

export const characterReference = '&(?:#[xX][\\da-fA-F]+|#\\d+|[a-zA-Z][a-zA-Z\\d]{1,31});?'

/** Replaces each match by what `decode` makes of it, which must be no longer, and keeps track of the offsets. */
export function mapText(written: string, pattern: RegExp, decode: (match: string) => string): MappedText {
  const starts = new Uint32Array(written.length)
  const ends = new Uint32Array(written.length)
  let text = ''
  let at = 0

  function copyUpTo(end: number): void {
    for (let from = at, to = text.length; from < end; from++, to++) {
      starts[to] = from
      ends[to] = from + 1
    }
    text += written.slice(at, end)
    at = end
  }

  for (const {0: match, index} of written.matchAll(pattern)) {
    const decoded = decode(match)
    if (decoded === match) continue
    // In `&eacutes` the reference ends before the match does, and the rest is plain text.
    const rest = match[0] === '&' && decoded.length > 1 && match.endsWith(decoded.slice(1)) ? decoded.length - 1 : 0
    copyUpTo(index)
    at = index + match.length - rest
    starts.fill(index, text.length, text.length + decoded.length - rest)
    ends.fill(at, text.length, text.length + decoded.length - rest)
    text += decoded.slice(0, decoded.length - rest)
  }
  copyUpTo(written.length)
  return {text, starts, ends}
}

const encoded = new RegExp(`${characterReference}|\\r\\n?|<!\\[CDATA\\[[\\s\\S]*?(?:]]>|$)`, 'g')
const encodedOrMarkup = new RegExp(`${encoded.source}|\\0|<!--[\\s\\S]*?(?:-->|$)|<(?:/|[!?a-zA-Z])[^<>]*>`, 'g')

function decodeMatch(match: string): string {
  if (match.startsWith('<![CDATA[')) return match
  return match[0] === '&' ? decodeHTML(match) : match[0] === '\r' ? '\n' : ''
}

/** Finds each word of `value` in turn. Slower searches stop after a few misses, so that the time stays linear. */
function alignWords(value: string, {text, starts, ends}: MappedText): MappedText {
  const aligned = {text: value, starts: new Uint32Array(value.length), ends: new Uint32Array(value.length)}
  let cursor = 0
  let misses = 0
  for (const {0: word, index} of value.matchAll(/[\p{L}\p{M}\d]+/gu)) {
    const whole = misses < 50 ? text.indexOf(word, cursor) : -1
    if (whole === -1) misses++
    // A word that is not there in one piece is found letter by letter, which is too unsure to go on from.
    let next = Math.max(cursor, whole)
    for (let step = 0; step < word.length; step++) {
      const at = misses < 1000 ? text.indexOf(word[step]!, next) : -1
      if (at === -1) misses++
      else next = at + 1
      aligned.starts[index + step] = starts[Math.max(next - 1, 0)] ?? 0
      aligned.ends[index + step] = ends[Math.max(next - 1, 0)] ?? 0
    }
    if (whole !== -1) cursor = next
  }
  // Whatever is not a letter or digit follows the character before it.
  for (let index = 1; index < value.length; index++) {
    if (aligned.ends[index] !== 0) continue
    aligned.starts[index] = aligned.ends[index - 1]!
    aligned.ends[index] = Math.min(aligned.ends[index - 1]! + 1, ends[text.length - 1] ?? 0)
  }
  return aligned
}

/**
 * Lines a node's value up with what was written for it. They differ by character references and line ends, and in
 * broken markup by tags that the parser dropped.
 */
export function alignText(value: string, written: string): MappedText {
  const decoded = mapText(written, encoded, decodeMatch)
  const at = decoded.text.indexOf(value)
  if (at !== -1) return {text: value, starts: decoded.starts.subarray(at), ends: decoded.ends.subarray(at)}
  return alignWords(value, mapText(written, encodedOrMarkup, decodeMatch))
}
