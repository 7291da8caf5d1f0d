import {asSpelled} from '../../support/letters.ts'
import {splitClitics} from '../clitics.ts'
import {primaryLanguage} from '../tags/match.ts'

/** For each language, the regular endings, and what the base form has in their place. */
const inflections: Record<string, [RegExp, ...string[]][]> = {
  en: [
    [/(?<![sxz]|[cs]h)s$|(?<=ch)s$/, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/(?<=[^aeiou])ies$/, 'y']
  ],
  fr: [
    [/(?<![sxz])s$|(?<=[ae]u)x$/, ''],
    [/aux$/, 'al']
  ],
  es: [
    [/(?<![sx])s$|(?<=[^aeo])es$/, ''],
    [/ces$/, 'z'],
    [/ones$/, 'ón']
  ],
  it: [
    [/(?<=[cg])hi$/, 'o', 'a'],
    [/(?<=[cg])he$/, 'a'],
    [/i$/, 'o', 'e', 'a', 'io'],
    [/e$/, 'a']
  ],
  de: [
    [/(?<!s)s$|(?<=e|el|er)n$|(?<!e)e$/, ''],
    [/(?<!e)e[nsr]$|(?<=in)nen$/, '']
  ]
}

/** The word, and each entry of which it could be a regular plural, possessive or elided form. */
export function baseForms(word: string, language: string): string[] {
  const {core} = splitClitics(word, language)
  const singulars = (inflections[language] ?? []).flatMap(([ending, ...bases]) =>
    ending.test(core) ? bases.map((base) => core.replace(ending, base)) : []
  )
  return [...new Set([word, core, ...singulars])]
}

/** What to put in a list for a word on a page: `Zorvel` for `Zorvel’s`, since that covers both. */
export function entryFor(word: string, tag: string): string {
  const {core} = splitClitics(asSpelled(word), primaryLanguage(tag))
  return /\p{L}/u.test(core) ? core : word
}
