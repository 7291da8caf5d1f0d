import {isCapitalised} from '../support/letters.ts'
import type {WordUse} from '../types/observation.ts'

const word = /[\p{L}\p{M}\d][\p{L}\p{M}\d'’]*/gu

export function wordsIn(text: string): string[] {
  return text.match(word) ?? []
}

/**
 * In how many different sentences a word was written. A template can put one writing beside changing text, as in
 * "Page 3 | My Blog", so the side that varies less decides.
 */
export function countWritings(uses: readonly WordUse[]): number {
  if (uses.length < 2) return uses.length
  // Beyond a dozen or so, more writings change nothing.
  const step = Math.ceil(uses.length / 16)
  const sample = uses.filter((_, index) => index % step === 0)
  const sides = (side: (use: WordUse) => string[]): number =>
    new Set(sample.map((use) => side(use).join(' ').replace(/\d+/g, ''))).size
  return Math.min(
    sides(({before}) => wordsIn(before.slice(-30)).slice(-2)),
    sides(({after}) => wordsIn(after.slice(0, 30)).slice(0, 2))
  )
}

export function startsSentence({before}: WordUse): boolean {
  return (
    /(?:^|[.!?:…|•·»›–—] |^[\d. ]+| - )[\s"'“‘«„([¿¡]*$/u.test(before) &&
    !/\b(?:\p{Lu}|Dr|Mrs?|Ms|St)\. $/u.test(before)
  )
}

/** The words right before and after, with nothing but a space between. */
export function adjacentWords({before, after}: WordUse): string[] {
  return [/([\p{L}\p{M}'’]+)[ -]$/u.exec(before.slice(-30))?.[1], /^[ -]([\p{L}\p{M}'’]+)/u.exec(after)?.[1]].filter(
    (each) => each !== undefined
  )
}

export function previousWord({before}: WordUse): string | undefined {
  return /(\p{L}+) $/u.exec(before.slice(-30))?.[1]?.toLowerCase()
}

/**
 * Why a word may have its capital: it is in a heading whose words all get one, it starts a sentence, or it starts a
 * label of a word or two. In a `sentence`, nothing explains it but being a name.
 */
export function placeOfCapital(
  use: WordUse,
  isOrdinary: (word: string) => boolean
): 'title' | 'start' | 'label' | 'sentence' {
  const others = wordsIn(`${use.before} ${use.after}`).filter((each) => each.length > 3)
  if (others.length > 0 && others.every(isCapitalised) && others.filter(isOrdinary).length * 2 > others.length)
    return 'title'
  if (!startsSentence(use)) return 'sentence'
  return /^,? \p{Ll}[\p{L}'’]* \S/u.test(use.after) ? 'start' : 'label'
}

export function isQuoted({before, after}: WordUse): boolean {
  return /["'“‘«»„`[{<] ?$/.test(before.slice(-2)) && /^ ?["'”’»«“`\]}>]/.test(after)
}

/** Whether the word is the name of a function, or one of its arguments. */
export function isInCall({before, after}: WordUse): boolean {
  return after.startsWith('(') || (before.includes('(') && /\w\((?:[\w *=]+\[?, )*$/.test(before))
}

/** Whether the word is part of a hyphenated name in lower case that is no part of a sentence, as a package's often is. */
export function isInSlug({word, before, after}: WordUse): boolean {
  if (!before.endsWith('-') && !after.startsWith('-')) return false
  const [, lead = '', head = ''] = /(\S* ?)?(?:^| |[@/(])((?:[a-z\d]+-)*)$/.exec(before.slice(-50)) ?? []
  const [tail = ''] = /^(?:-[a-z\d]+)*/.exec(after)!
  return /^[a-z]+$/.test(word) && head + tail !== '' && (!/\p{L}/u.test(lead) || (head + tail).split('-').length > 2)
}

export function nearbyWords({before, after}: WordUse): string[] {
  return [...wordsIn(before.slice(-50)).slice(-3), ...wordsIn(after.slice(0, 50)).slice(0, 3)]
}
