import {capitalise} from '../../languages/casing.ts'
import {allMatches} from '../../support/collections.ts'
import type {SentenceCheck} from './sentence-check.ts'

export const verbAsNoun: SentenceCheck = {
  kind: 'capital',
  description: 'A verb is used as a noun and has no capital, in German.',
  examples: [
    {lang: 'de', wrong: 'Es hängt beim starten der Anwendung.', word: 'beim starten', meant: 'beim Starten'},
    {lang: 'de', right: 'Zum einen der Preis, beim ersten der Fälle.'}
  ],
  find: ({text, profile: {verbsAsNouns, language}, has}) =>
    (verbsAsNouns ? allMatches(text, verbsAsNouns.pattern) : []).flatMap(({0: pair, 1: verb = '', index}) => {
      if (!verbsAsNouns!.isVerb(verb, has)) return []
      const replacement = pair.slice(0, -verb.length) + capitalise(verb, language)
      return {
        start: index,
        end: index + pair.length,
        reason: 'a verb that is used as a noun takes a capital',
        replacement,
        isSure: false
      }
    })
}
