import {allMatches} from '../../support/collections.ts'
import type {Check} from './sentence-check.ts'

/** "Le 18 Mai": a month with a capital, in a date and in a language that gives it none. */
export const capitalMonth: Check = ({text, profile}) =>
  allMatches(text, profile.capitalMonths!).flatMap(({0: whole, 1: month = '', index}) => {
    const end = index + whole.length
    // Streets and holidays are named after dates, and a title gives every word a capital.
    if (
      profile.namedDates?.test(text.slice(Math.max(0, index - 24), end)) ||
      /^\s+\p{Lu}/u.test(text.slice(end, end + 4))
    )
      return []
    const reason = 'a month takes no capital'
    return {start: end - month.length, end, kind: 'capital', reason, replacement: month.toLowerCase(), isSure: false}
  })
