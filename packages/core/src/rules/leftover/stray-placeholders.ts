import {editDistance} from '../../support/edit-distance.ts'
import type {Leftover} from '../../types/observation.ts'
import type {Problem} from '../../types/problem.ts'
import type {ScannedEntry} from '../../types/scan.ts'
import type {Site} from '../rule.ts'

type Placeholder = NonNullable<ScannedEntry['expected']>[number]

/** Languages differ in their plural forms, which i18next, Rails and Paraglide put in the key. */
export const pluralForm: RegExp =
  /(?:_ordinal)?[_.](?:zero|one|two|few|many|other|plural)$|_\d$|(?:\.\d+)?\.match\..*=.*$/

const reason = "the source language's message has no such placeholder"

const styleOf = ({name, written}: Placeholder): string => written.replace(name, '').replaceAll(' ', '')
const distinct = (all: Placeholder[]): Placeholder[] => [...new Map(all.map((each) => [each.name, each])).values()]

/** `%APPDATA%` and `${HOME}` are variables of the reader's system, unless the original writes placeholders so. */
function isSystemVariable(placeholder: Placeholder, expected: Placeholder[]): boolean {
  const {name, written} = placeholder
  const looksSo = /^%\w+%$/.test(written)
    ? /^[A-Z]/.test(name) || /^(?:appdata|localappdata|temp|userprofile|windir)$/.test(name)
    : /^\$/.test(written) && name === name.toUpperCase()
  return looksSo && !expected.some((each) => styleOf(each) === styleOf(placeholder))
}

/** Pairs changed placeholders with lost ones: first those that are spelled alike, and then the rest in their order. */
function meantBy(changed: Placeholder[], lost: Placeholder[]): Map<string, string> {
  const [meant, left] = [new Map<string, string>(), new Set(lost)]
  const isAlike = (a: string, b: string): boolean =>
    editDistance(a.toLowerCase(), b.toLowerCase(), 3) <= Math.min(3, a.length / 2)
  for (const isInOrder of [false, true])
    for (const {name} of changed.filter((each) => !meant.has(each.name))) {
      const found = [...left].find((each) => isInOrder || isAlike(name, each.name))
      if (found && left.delete(found)) meant.set(name, found.written)
    }
  return meant
}

/** The placeholders of translations that their originals lack. Any plural form may name its count. */
export function strayPlaceholders({entries, lists}: Site): Problem[] {
  return entries.flatMap(({document, entry: {key, lang, text, placeholders, expected}}) => {
    if (!expected) return []
    const isPlural = pluralForm.test(key) || text.includes(' | ')
    const isIn = (all: Placeholder[], {name}: Placeholder): boolean => all.some((each) => each.name === name)
    const stray = placeholders.filter(
      (each) =>
        !isIn(expected, each) && !(isPlural && /^(?:count|n)$/.test(each.name)) && !isSystemVariable(each, expected)
    )
    const meant = meantBy(distinct(stray), distinct(expected.filter((each) => !isIn(placeholders, each))))
    return stray.flatMap(({name, written: word, place, before, after}): Problem | [] => {
      const observation: Leftover = {type: 'leftover', kind: 'placeholder', word, lang, key, place, before, after}
      if (lists.acceptPhrase(observation, lang)) return []
      return {
        document,
        observation,
        rule: 'leftover',
        suggestions: [meant.get(name) ?? []].flat(),
        kind: 'placeholder',
        reason
      }
    })
  })
}
