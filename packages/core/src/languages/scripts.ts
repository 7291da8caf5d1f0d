import {lazyByKey} from '../support/lazy.ts'
import {scriptOf} from './tags/match.ts'

const combined: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang'],
  Latf: ['Latn'],
  Latg: ['Latn']
}

/** Finds the words that a language's dictionary cannot judge, since they are in another script. */
export type ForeignScript = RegExp | undefined

/** Matches runs of letters that are not in the script of a language, or is `undefined` if its script is unknown. */
export const foreignScriptOf: (tag: string) => ForeignScript = lazyByKey((tag) => {
  const script = scriptOf(tag)
  if (!script) return undefined
  const own = (combined[script] ?? [script]).map((name) => `\\p{scx=${name}}`).join('')
  try {
    return new RegExp(`(?:(?![${own}ʻʼ])\\p{L}\\p{M}*)+`, 'gu')
  } catch {
    // ISO 15924 has scripts that Unicode lacks.
    return undefined
  }
})

const lookalike = /^[аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΧaeopcyxABEKMHOPCTX]$/
const alphabetic = /[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]/u

/** A single letter that looks native, inside a word, is a slip of the keyboard layout. It stays, to be reported. */
export function isStrayLetter(run: string, text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 2), at)
  const after = text.slice(at + 1, at + 3)
  return (
    lookalike.test(run) &&
    [before, after].some((side) => side.length === 2 && [...side].every((letter) => alphabetic.test(letter)))
  )
}
