import {withCaseOf} from '../languages/casing.ts'
import {tidyEntry} from '../languages/lists/list-file.ts'
import {asRead, asSpelled, invisibleCharacters, isCapitalised} from '../support/letters.ts'
import type {Span} from '../text/verdicts/judge-token.ts'

export interface Forbidden extends Span {
  replacement: string
}

export type FindForbidden = (text: string, tag: string) => Forbidden[]

function patternOf(character: string): string {
  if (character === ' ') return '\\s+'
  if (character === "'") return "['’ʼ]"
  if (character === '-') return '[‐‑-]'
  const escaped = character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')
  const decomposed = character.normalize('NFD')
  return decomposed === character ? escaped : `(?:${escaped}|${decomposed})`
}

/** An entry in lower case is forbidden in any case. One with capitals is forbidden as written, so `Github` spares `GitHub`. */
export function createForbiddenFinder(forbid: Record<string, string>): FindForbidden | undefined {
  const rules = Object.entries(forbid)
    .map(([phrase, replacement]) => ({phrase: asSpelled(tidyEntry(phrase)), replacement: replacement.trim()}))
    .filter(({phrase}) => phrase !== '')
    .sort((a, b) => b.phrase.length - a.phrase.length)
  if (rules.length === 0) return undefined
  const unseen = `[${invisibleCharacters}]*`
  const alternatives = rules.map(({phrase}) => [...phrase].map(patternOf).join(unseen))
  const letter = '[\\p{L}\\p{M}\\p{Nd}\\u00ad]'
  const anyRule = new RegExp(`(?<!${letter})(?:${alternatives.join('|')})(?!${letter}|['’](?!s\\b)\\p{L})`, 'giu')

  return (text, tag) =>
    [...text.matchAll(anyRule)].flatMap(({0: match, index}) => {
      const found = asSpelled(tidyEntry(match))
      const rule =
        rules.find(({phrase}) => phrase === found) ??
        rules.find(
          ({phrase}) =>
            phrase === found.toLowerCase() || (withCaseOf(found, phrase, tag) === found && !isCapitalised(phrase))
        )
      if (!rule) return []
      const replacement = rule.phrase === found ? rule.replacement : withCaseOf(found, rule.replacement, tag)
      return [replacement, rule.replacement].includes(asRead(match))
        ? []
        : [{start: index, end: index + match.length, replacement}]
    })
}
