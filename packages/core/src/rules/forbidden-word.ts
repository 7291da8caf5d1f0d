import {withCaseOf} from '../languages/casing.ts'
import {tidyEntry} from '../languages/lists/list-file.ts'
import {lastAtOrBefore} from '../support/collections.ts'
import {lazy, lazyByObject} from '../support/lazy.ts'
import {asRead, asSpelled, invisibleCharacters, isCapitalised} from '../support/letters.ts'
import type {Span} from '../text/block.ts'
import type {Prose} from '../text/prose.ts'
import {observationsOf} from '../types/problem.ts'
import {type Claim, quoted, type Rule} from './rule.ts'

type Finder = (prose: Prose) => (Span & {replacement: string})[]

function patternOf(character: string): string {
  if (character === ' ') return '\\s+'
  if (character === "'") return "['’ʼ]"
  if (character === '-') return '[‐‑-]'
  const escaped = character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')
  const decomposed = character.normalize('NFD')
  return decomposed === character ? escaped : `(?:${escaped}|${decomposed})`
}

/** An entry in lower case is forbidden in any case. One with capitals is forbidden as written, so `Github` spares `GitHub`. */
const finderFor = lazyByObject((forbid: Record<string, string>): Finder => {
  const entries = Object.entries(forbid)
    .map(([phrase, replacement]) => ({phrase: asSpelled(tidyEntry(phrase)), replacement: replacement.trim()}))
    .filter(({phrase}) => phrase !== '')
    .sort((a, b) => b.phrase.length - a.phrase.length)
  if (entries.length === 0) return () => []
  const unseen = `[${invisibleCharacters}]*`
  const alternatives = entries.map(({phrase}) => [...phrase].map(patternOf).join(unseen))
  const letter = '[\\p{L}\\p{M}\\p{Nd}\\u00ad]'
  const anyEntry = new RegExp(`(?<!${letter})(?:${alternatives.join('|')})(?!${letter}|['’](?!s\\b)\\p{L})`, 'giu')

  return ({text, lang}) =>
    [...text.matchAll(anyEntry)].flatMap(({0: match, index}) => {
      const found = asSpelled(tidyEntry(match))
      const entry =
        entries.find(({phrase}) => phrase === found) ??
        entries.find(
          ({phrase}) =>
            phrase === found.toLowerCase() || (withCaseOf(found, phrase, lang) === found && !isCapitalised(phrase))
        )
      if (!entry) return []
      const replacement = entry.phrase === found ? entry.replacement : withCaseOf(found, entry.replacement, lang)
      return [replacement, entry.replacement].includes(asRead(match))
        ? []
        : [{start: index, end: index + match.length, replacement}]
    })
})

function forbiddenIn(prose: Prose, find: Finder): Claim[] {
  const nonWords = lazy(() => prose.words.nonWords.toSorted((a, b) => a.start - b.start))
  const isPartOfAddress = ({start, end}: Span): boolean =>
    [start, end - 1].some((at) => {
      const whole = nonWords()[lastAtOrBefore(nonWords(), at, (span) => span.start)]
      const rest = whole && whole.end > at && prose.text.slice(whole.start, start) + prose.text.slice(end, whole.end)
      return /[\p{L}\d@#/]/u.test(rest || '')
    })
  return find(prose)
    .filter((span) => !isPartOfAddress(span))
    .map(({replacement, ...span}) => ({
      type: 'forbidden',
      ...span,
      observe: () => ({type: 'forbidden', ...prose.useAt(span), replacement})
    }))
}

export const forbiddenWord: Rule = {
  id: 'forbidden-word',
  description: 'A word or phrase that the project forbids',
  help: 'Use the replacement that the message names, or change the `forbid` option.',
  heading: 'Forbidden words',
  noun: 'forbidden word',
  cases: [
    {
      description: 'The word or phrase is in the `forbid` option.',
      examples: [{wrong: 'Send an e-mail.', word: 'e-mail', meant: 'email', options: {forbid: {'e-mail': 'email'}}}]
    }
  ],

  claim: (prose, {tools}) => forbiddenIn(prose, finderFor(tools.settings.page.forbid)),

  decide: ({observed}) => ({
    problems: observationsOf(observed, 'forbidden').map((each) => {
      const fix = each.observation.replacement || undefined
      return {...each, rule: 'forbidden-word', suggestions: fix ? [fix] : [], fix}
    })
  }),

  message: ({word, suggestions}) =>
    `"${word}" is forbidden${suggestions.length > 0 ? `; use ${quoted(suggestions)}` : ''}`
}
