import {lazyByKey} from './lazy.ts'

/** Soft hyphens, joiners, direction marks and variation selectors: in the text, but not seen. */
export const invisibleCharacters =
  '\\u00ad\\u034f\\u200b-\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufe0e\\ufe0f\\ufeff'

export const letterRun: RegExp = /[\p{L}\p{M}\d]+/gu

export function lowerCaseWords(text: string): string[] {
  return text.toLowerCase().match(letterRun) ?? []
}

// The non-joiner between two letters is part of the spelling in Persian and Indic scripts, so it stays there.
const invisible = new RegExp(
  `(?<![\\u0600-\\u0dff])[\\u200c\\u200d]|(?![\\u200c\\u200d])[${invisibleCharacters}\\u2063]`,
  'g'
)
/** Text without any of these has nothing to take out or to normalise. */
const beyondLatin1 = /[^\t-¬®-ÿ]/

/** Text as a reader sees it. */
export function asRead(text: string): string {
  return beyondLatin1.test(text) ? text.replace(invisible, '').normalize('NFC') : text
}

/** A word as dictionaries spell it: with plain apostrophes and hyphens, and no ligatures. */
export function asSpelled(word: string): string {
  if (!beyondLatin1.test(word)) return word
  return asRead(word)
    .replace(/[’ʼ‘]/g, "'")
    .replace(/[‐‑]/g, '-')
    .replace(/[ﬀ-ﬆĲĳĿŀſＡ-Ｚａ-ｚ]/g, (ligature) => ligature.normalize('NFKC'))
}

export function isCapitalised(word: string): boolean {
  const code = word.charCodeAt(0)
  return code < 128 ? code >= 65 && code <= 90 : /^\p{Lu}/u.test(word)
}

export function isUpperCase(word: string): boolean {
  return !/\p{Ll}/u.test(word) && /\p{Lu}.*\p{Lu}/u.test(word)
}

/** What people type for a letter that their keyboard lacks. */
export const spelledOut: Record<string, string> = {ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', œ: 'oe', æ: 'ae'}

/** Unicode does not take these apart, but people who lack them type the plain letter all the same. */
const plainLetters: Record<string, string> = {ł: 'l', Ł: 'L', ø: 'o', Ø: 'O', đ: 'd', Đ: 'D', ı: 'i'}

const bareLetterOf = lazyByKey(
  (letter: string) => plainLetters[letter] ?? letter.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC')
)

export function withoutAccents(word: string): string {
  return /[^ -~]/.test(word) ? word.replace(/[^ -~]/gu, bareLetterOf) : word
}

/** V8 keeps a whole page alive for the sake of a long substring. A copy can outlive the page. */
export function detach(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString()
}

/** For how many letters two words start alike. */
export function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}
