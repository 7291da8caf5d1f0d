import {maskCharacter} from '../../text/block.ts'
import {contextLength, type Leftover} from '../../types/observation.ts'
import type {Problem} from '../../types/problem.ts'
import type {Site} from '../rule.ts'

/** Languages differ in their plural forms, which i18next and Rails put in the key. */
export const pluralForm: RegExp = /(?:_ordinal)?[_.](?:zero|one|two|few|many|other|plural)$|_\d$/

const reason = "the source language's message has no such placeholder"

/** The placeholders of translations that their originals lack. Any plural form may name its count. */
export function strayPlaceholders({messages, lists}: Site): Problem[] {
  return messages.flatMap(({document, message: {key, lang, text, placeholders, expected}}) => {
    if (!expected) return []
    const isPlural = pluralForm.test(key) || text.includes(' | ')
    const lost = expected.filter(({name}) => placeholders.every((own) => own.name !== name))
    const suggestions = lost.slice(0, 1).map(({written}) => written)
    const sides = text.split(maskCharacter)
    const [before, after] =
      sides.length === 2 ? [sides[0]!.slice(-contextLength), sides[1]!.slice(0, contextLength)] : ['', '']
    return placeholders
      .filter(({name}) => expected.every((each) => each.name !== name) && !(isPlural && /^(?:count|n)$/.test(name)))
      .map(
        ({written: word, place}): Leftover => ({
          type: 'leftover',
          kind: 'placeholder',
          word,
          lang,
          key,
          place,
          before,
          after
        })
      )
      .filter((observation) => !lists.acceptPhrase(observation, lang))
      .map(
        (observation): Problem => ({document, observation, rule: 'leftover', suggestions, kind: 'placeholder', reason})
      )
  })
}
