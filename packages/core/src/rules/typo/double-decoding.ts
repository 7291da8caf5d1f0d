import {isUtf8} from 'node:buffer'
import {allMatches} from '../../support/collections.ts'
import {encodeText} from '../../support/encoding.ts'
import type {SentenceCheck} from './sentence-check.ts'

/** The characters of Windows-1252 for the bytes that go on a UTF-8 sequence. */
const following = '[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]'
/** A capital with an accent stands before a closing quote in right text too, so most need a letter beside them. */
const sequence = [
  `(?<!\\p{Lu})[ÂÃ]${following}`,
  `[ÂÃÄÅ]${following}(?=\\p{L})`,
  `(?<=\\p{Ll})[ÄÅ]${following}`,
  `(?:[ÎÏÐÑ]${following}){2,}`,
  `â[€‚„†ˆœ]${following}`,
  `ðŸ${following}{2}`
].join('|')
const damagedWord = new RegExp(`(?<!\\p{L})\\p{L}{0,40}?(?:${sequence})(?:${sequence}|\\p{L}){0,60}`, 'gu')
const anySequence = new RegExp(sequence, 'gu')
const hint = new RegExp(`[Â-ÅÎ-Ñâð]${following}`)

function decoded(garbled: string): string {
  const bytes = encodeText({text: garbled, encoding: 'windows-1252', hasBom: false})
  return isUtf8(bytes) ? Buffer.from(bytes).toString() : garbled
}

export const doubleDecoding: SentenceCheck = {
  kind: 'double-decoding',
  description: 'UTF-8 was read as Windows-1252 and saved again.',
  examples: [
    {lang: 'fr', wrong: 'Un Ã©tÃ© chaud.', word: 'Ã©tÃ©', meant: 'été'},
    {lang: 'de', right: 'Der Buchstabe „Ä“ fehlt.'}
  ],
  find: ({text}) =>
    (hint.test(text) ? allMatches(text, damagedWord) : []).flatMap(({0: word, index}) => {
      const replacement = word.replace(anySequence, decoded)
      if (replacement === word || /\p{Cc}/u.test(replacement)) return []
      // The source may be right, and the page's encoding wrongly declared. The source then has no such word to fix.
      return {
        start: index,
        end: index + word.length,
        reason: 'UTF-8 was read as Windows-1252',
        replacement,
        isSure: true
      }
    })
}
