import {lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'

/** How a right word became the one typed. Each unit of `cost` makes it ten times less likely. */
export interface Slip {
  cost: number
  edits: number
  /** The costliest edit, in a few words. */
  kind: string
}

const keyboards: Record<string, string[]> = {
  fr: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  de: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  es: ['qwertyuiop', 'asdfghjklñ', 'zxcvbnm'],
  ru: ['йцукенгшщзхъ', 'фывапролджэ', 'ячсмитьбю'],
  en: ['qwertyuiop', 'asdfghjkl', 'zxcvbnm']
}

/** Each pair of keys that touch, in both orders. */
const touchingKeys = lazyByKey((language: string) => {
  const rows = keyboards[language] ?? keyboards.en!
  const pairs = rows.flatMap((row, y) =>
    [...row].flatMap((key, x) =>
      [row[x + 1], rows[y + 1]?.[x], rows[y + 1]?.[x - 1]].flatMap((other) => (other ? [key + other, other + key] : []))
    )
  )
  return new Set(pairs)
})

const soundAlike = /^(?:[csz]{2}|[ckq]{2}|[bv]{2}|[gj]{2}|[mn]{2}|[dt]{2}|[fv]{2}|[sx]{2})$/
const spelledOut: Record<string, string> = {ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', œ: 'oe', æ: 'ae'}
/** People seldom get the first letter wrong, and seldom slip twice in one word. */
const firstLetterCost = 0.7
const secondEditCost = 0.6

export const accentSlip = 'an accent is missing or wrong'

function isVowel(letter: string): boolean {
  return /[aeiouyаеиоуыэюя]/.test(withoutAccents(letter))
}

type Edit = [cost: number, kind: string]

function omitted(right: string, at: number): Edit {
  if (right[at] === "'") return [0.4, 'an apostrophe is missing']
  if (right[at] === right[at - 1] || right[at] === right[at + 1]) return [0.4, 'a double letter is single']
  return [1 + (at === 0 ? firstLetterCost : at === right.length - 1 ? 0.4 : 0), 'a letter is missing']
}

function added(typed: string, at: number, keys: Set<string>): Edit {
  const letter = typed[at]!
  if (letter === typed[at - 1] || letter === typed[at + 1]) return [at > 1 ? 0.7 : 1.1, 'a letter is doubled']
  const isHandy =
    isVowel(letter) ||
    keys.has(letter + typed[at - 1]) ||
    keys.has(letter + typed[at + 1]) ||
    letter === typed[at - 2] ||
    letter === typed[at + 2]
  return [
    (isHandy ? 1.6 : 2) + (at === 0 ? firstLetterCost + 0.3 : at === typed.length - 1 ? 0.4 : 0),
    'a letter is extra'
  ]
}

function replaced(typed: string, right: string, at: number, keys: Set<string>): Edit {
  if (withoutAccents(typed) === withoutAccents(right)) return [typed === withoutAccents(typed) ? 0 : 0.3, accentSlip]
  const extra = at === 0 ? firstLetterCost : 0
  if ((isVowel(typed) && isVowel(right)) || soundAlike.test(typed + right)) return [1.4 + extra, 'a letter is wrong']
  return keys.has(typed + right) ? [1.8 + extra, 'a neighbouring key was hit'] : [2.6 + extra, 'a letter is wrong']
}

/** The likeliest way from `right` to `typed`, both in lower case, in at most `limit` edits. Accents are not counted. */
export function slipBetween(typed: string, right: string, language: string, limit = 2): Slip | undefined {
  const keys = touchingKeys(language)

  function from(typedAt: number, rightAt: number, left: number): Slip | undefined {
    let [i, j] = [typedAt, rightAt]
    while (i < typed.length && typed[i] === right[j]) [i, j] = [i + 1, j + 1]
    if (i === typed.length && j === right.length) return {cost: 0, edits: 0, kind: ''}
    const [a, b] = [typed[i], right[j]]
    const options: [number, number, Edit][] = []
    if (a && b) options.push([1, 1, replaced(a, b, i, keys)])
    if (b && typed.startsWith(spelledOut[b] ?? '\0', i)) options.push([2, 1, [0.2, accentSlip]])
    if (a && right.startsWith(spelledOut[a] ?? '\0', j)) options.push([1, 2, [0.2, accentSlip]])
    if (a && b && a === right[j + 1] && b === typed[i + 1])
      options.push([2, 2, [i === 0 ? 1.2 : 0.6, 'two letters are swapped']])
    if (b) options.push([0, 1, omitted(right, j)])
    if (a) options.push([1, 0, added(typed, i, keys)])

    let best: Slip | undefined
    for (const [stepTyped, stepRight, [cost, kind]] of options) {
      const edits = kind === accentSlip ? 0 : 1
      const rest = edits <= left ? from(i + stepTyped, j + stepRight, left - edits) : undefined
      if (!rest) continue
      const total = cost + rest.cost + (edits && rest.edits ? secondEditCost : 0)
      if (!best || total < best.cost)
        best = {cost: total, edits: edits + rest.edits, kind: rest.cost > cost ? rest.kind : kind}
    }
    return best
  }

  return from(0, 0, limit)
}
