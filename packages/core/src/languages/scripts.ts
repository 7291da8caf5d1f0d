import {attempt} from '../support/errors.ts'
import {lazyByKey} from '../support/lazy.ts'
import {scriptOf} from '../tags/match.ts'

const combined: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang'],
  Latf: ['Latn'],
  Latg: ['Latn']
}

/** Finds the words that a language's dictionary cannot judge, since they are in another script. */
export interface ForeignScript {
  isOwnLatin: boolean
  /** Replaces each run of letters that are not in the language's script. */
  replace(text: string, replacer: (run: string, at: number) => string): string
}

/** Not a Latin letter, a common mark or masked code. */
const beyondLatin = /[^\t-´¶-ɏ\u2000-\u206f\ufffc]/

/** `undefined` if the language's script is unknown. */
export const foreignScriptOf: (tag: string) => ForeignScript | undefined = lazyByKey((tag) => {
  const script = scriptOf(tag)
  if (!script) return undefined
  const names = combined[script] ?? [script]
  const isOwnLatin = names[0] === 'Latn'
  const own = names.map((name) => `\\p{scx=${name}}`).join('')
  // ISO 15924 has scripts that Unicode lacks.
  const runs = attempt(() => new RegExp(`(?:(?![${own}ʻʼ])\\p{L}\\p{M}*)+`, 'gu'))
  if (!runs) return undefined
  return {
    isOwnLatin,
    replace: (text, replacer) => (isOwnLatin && !beyondLatin.test(text) ? text : text.replace(runs, replacer))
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
