import type {Rejection} from '../../page/verdicts/page-scan.ts'
import {isCapitalised} from '../../support/letters.ts'

const word = /[\p{L}\p{M}\d][\p{L}\p{M}\d'’]*/gu

export function wordsIn(text: string): string[] {
  return text.match(word) ?? []
}

/**
 * In how many different sentences a word was written. A template can put one writing beside changing text, as in
 * "Page 3 | My Blog", so the side that varies less decides.
 */
export function countWritings(rejections: readonly Rejection[]): number {
  if (rejections.length < 2) return rejections.length
  // Beyond a dozen or so, more writings change nothing.
  const step = Math.ceil(rejections.length / 16)
  const sample = rejections.filter((_, index) => index % step === 0)
  const sides = (side: (rejection: Rejection) => string[]): number =>
    new Set(sample.map((rejection) => side(rejection).join(' ').replace(/\d+/g, ''))).size
  return Math.min(
    sides(({before}) => wordsIn(before.slice(-30)).slice(-2)),
    sides(({after}) => wordsIn(after.slice(0, 30)).slice(0, 2))
  )
}

export function startsSentence({before}: Rejection): boolean {
  return (
    /(?:^|[.!?:…|•·»›–—] |^[\d. ]+| - )[\s"'“‘«„([¿¡]*$/u.test(before) &&
    !/\b(?:\p{Lu}|Dr|Mrs?|Ms|St)\. $/u.test(before)
  )
}

/** The words right before and after, with nothing but a space between. */
export function adjacentWords({before, after}: Rejection): string[] {
  return [/([\p{L}\p{M}'’]+)[ -]$/u.exec(before.slice(-30))?.[1], /^[ -]([\p{L}\p{M}'’]+)/u.exec(after)?.[1]].filter(
    (each) => each !== undefined
  )
}

/** Whether the word is in a heading whose words all get capitals, where a capital says nothing. */
export function isInTitle({before, after}: Rejection, isOrdinary: (word: string) => boolean): boolean {
  const others = wordsIn(`${before} ${after}`).filter((each) => each.length > 3)
  return others.length > 0 && others.every(isCapitalised) && others.filter(isOrdinary).length * 2 > others.length
}

/** Whether the text around marks the word as something other than prose: a term, a call or its argument, a quoted name, a cut-off excerpt. */
export function isMentioned({before, after, isItalic}: Rejection): boolean {
  if (isItalic || /\w\((?:[\w *=]+\[?, )*$/.test(before)) return true
  return /^(?:\(|…|\.\.\.)/.test(after) || (/["'“‘«„`[{] ?$/.test(before) && /^ ?["'”’»“`\]}]/.test(after))
}

export function isHyphenated({before, after}: Rejection): boolean {
  return /\S[-/]$/.test(before) || /^[-/]/.test(after)
}

export function nearbyWords({before, after}: Rejection): string[] {
  return [...wordsIn(before.slice(-50)).slice(-3), ...wordsIn(after.slice(0, 50)).slice(0, 3)]
}
