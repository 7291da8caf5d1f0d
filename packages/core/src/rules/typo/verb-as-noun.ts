import {capitalise} from '../../languages/casing.ts'
import {allMatches} from '../../support/collections.ts'
import type {Check} from './sentence-check.ts'

/** "Beim starten": a verb that is used as a noun, in a language whose nouns have a capital. */
export const verbAsNoun: Check = ({text, profile: {verbsAsNouns, language}, has}) =>
  (verbsAsNouns ? allMatches(text, verbsAsNouns.pattern) : []).flatMap(({0: pair, 1: verb = '', index}) => {
    if (!verbsAsNouns!.isVerb(verb, has)) return []
    const replacement = pair.slice(0, -verb.length) + capitalise(verb, language)
    return {
      start: index,
      end: index + pair.length,
      kind: 'capital',
      reason: 'a verb that is used as a noun takes a capital',
      replacement,
      isSure: false
    }
  })
