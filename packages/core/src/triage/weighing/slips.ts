import {profileOf} from '../../languages/profiles/index.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {spelledOut, withoutAccents} from '../../support/letters.ts'

/** The ways in which a right word becomes the one typed, each with what a report says of it. */
export const slipNames = {
  accentLost: 'an accent is missing or wrong',
  accentWrong: 'an accent is missing or wrong',
  accentExtra: 'an accent is missing or wrong',
  spelledOut: 'an accent is missing or wrong',
  apostropheLost: 'an apostrophe is missing',
  doubleMadeSingle: 'a letter should be double',
  letterDoubled: 'a letter should be single',
  lettersSwapped: 'two letters are swapped',
  vowelLost: 'a letter is missing',
  consonantLost: 'a letter is missing',
  vowelExtra: 'there is a letter too many',
  nearbyLetterExtra: 'there is a letter too many',
  otherLetterExtra: 'there is a letter too many',
  vowelWrong: 'a letter is wrong',
  soundAlike: 'a letter is wrong',
  neighbouringKey: 'a neighbouring key was hit',
  otherLetterWrong: 'a letter is wrong'
} as const

export interface Slip {
  name: keyof typeof slipNames
  /** Where it is in the typed word. */
  at: number
}

const qwerty = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm']
const soundAlike = /^(?:[csz]{2}|[ckq]{2}|[bv]{2}|[gj]{2}|[mn]{2}|[dt]{2}|[fv]{2}|[sx]{2})$/
const order = Object.keys(slipNames)

/** Each pair of keys that touch, in both orders. */
const touchingKeys = lazyByKey((language: string) => {
  const rows = profileOf(language).keyboard ?? qwerty
  const pairs = rows.flatMap((row, y) =>
    [...row].flatMap((key, x) =>
      [row[x + 1], rows[y + 1]?.[x], rows[y + 1]?.[x - 1]].flatMap((other) => (other ? [key + other, other + key] : []))
    )
  )
  return new Set(pairs)
})

const plainOf = lazyByKey(withoutAccents)

function isVowel(letter: string): boolean {
  return 'aeiouyаеиоуыэюя'.includes(plainOf(letter))
}

export function isAccentSlip({name}: Slip): boolean {
  return name.startsWith('accent') || name === 'spelledOut'
}

function lost(right: string, at: number): Slip['name'] {
  if (right[at] === "'") return 'apostropheLost'
  if (right[at] === right[at - 1] || right[at] === right[at + 1]) return 'doubleMadeSingle'
  return isVowel(right[at]!) ? 'vowelLost' : 'consonantLost'
}

function extra(typed: string, at: number, keys: Set<string>): Slip['name'] {
  const letter = typed[at]!
  if (letter === typed[at - 1] || letter === typed[at + 1]) return 'letterDoubled'
  const isNearby =
    keys.has(letter + typed[at - 1]) ||
    keys.has(letter + typed[at + 1]) ||
    letter === typed[at - 2] ||
    letter === typed[at + 2]
  return isNearby ? 'nearbyLetterExtra' : isVowel(letter) ? 'vowelExtra' : 'otherLetterExtra'
}

function wrong(typed: string, right: string, keys: Set<string>): Slip['name'] {
  if (plainOf(typed) === plainOf(right))
    return typed === plainOf(typed) ? 'accentLost' : right === plainOf(right) ? 'accentExtra' : 'accentWrong'
  if (isVowel(typed) && isVowel(right)) return 'vowelWrong'
  return soundAlike.test(typed + right)
    ? 'soundAlike'
    : keys.has(typed + right)
      ? 'neighbouringKey'
      : 'otherLetterWrong'
}

/** Fewer slips explain a word better, and of as many, those that come first in `slipNames`. */
function oddnessOf(slips: Slip[]): number {
  return slips.reduce((sum, slip) => sum + (isAccentSlip(slip) ? 40 : 100) + order.indexOf(slip.name), 0)
}

function slipsFrom(
  typed: string,
  right: string,
  typedAt: number,
  rightAt: number,
  left: number,
  keys: Set<string>
): Slip[] | undefined {
  let i = typedAt
  let j = rightAt
  while (i < typed.length && typed[i] === right[j]) {
    i++
    j++
  }
  if (i === typed.length && j === right.length) return []
  const a = typed[i]
  const b = right[j]
  let best: Slip[] | undefined

  function attempt(name: Slip['name'], typedStep: number, rightStep: number): void {
    const slip = {name, at: i}
    const remaining = isAccentSlip(slip) ? left : left - 1
    const rest = remaining < 0 ? undefined : slipsFrom(typed, right, i + typedStep, j + rightStep, remaining, keys)
    rest?.unshift(slip)
    if (rest && (!best || oddnessOf(rest) < oddnessOf(best))) best = rest
  }

  if (a && b && (left > 0 || a > 'z' || b > 'z')) attempt(wrong(a, b, keys), 1, 1)
  if (b && b > 'z' && typed.startsWith(spelledOut[b] ?? '\0', i)) attempt('spelledOut', 2, 1)
  if (a && a > 'z' && right.startsWith(spelledOut[a] ?? '\0', j)) attempt('spelledOut', 1, 2)
  if (left === 0) return best
  if (a && b && a === right[j + 1] && b === typed[i + 1]) attempt('lettersSwapped', 2, 2)
  if (b) attempt(lost(right, j), 0, 1)
  if (a) attempt(extra(typed, i, keys), 1, 0)
  return best
}

/** The simplest way from `right` to `typed`, both in lower case, in at most two slips beside those in accents. */
export function slipsBetween(typed: string, right: string, language: string): Slip[] | undefined {
  const keys = touchingKeys(language)
  return slipsFrom(typed, right, 0, 0, 1, keys) ?? slipsFrom(typed, right, 0, 0, 2, keys)
}
