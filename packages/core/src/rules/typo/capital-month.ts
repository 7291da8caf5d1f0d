import {allMatches} from '../../support/collections.ts'
import type {SentenceCheck} from './sentence-check.ts'

export const capitalMonth: SentenceCheck = {
  kind: 'capital',
  description: 'A month in a date has a capital, in a language that gives it none.',
  examples: [
    {lang: 'fr', wrong: 'La fête a lieu le 3 Juin à Paris.', word: 'Juin', meant: 'juin'},
    {lang: 'fr', right: 'Il habite rue du 4 Septembre à Paris.'}
  ],
  find: ({text, profile}) =>
    (profile.capitalMonths ? allMatches(text, profile.capitalMonths) : []).flatMap(
      ({0: whole, 1: month = '', index}) => {
        const end = index + whole.length
        // Streets and holidays are named after dates, and a title gives every word a capital.
        if (
          profile.namedDates?.test(text.slice(Math.max(0, index - 24), end)) ||
          /^\s+\p{Lu}/u.test(text.slice(end, end + 4))
        )
          return []
        const reason = 'a month takes no capital'
        return {start: end - month.length, end, reason, replacement: month.toLowerCase(), isSure: false}
      }
    )
}
