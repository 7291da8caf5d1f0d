import {WordSet} from '../languages/lists/word-set.ts'
import type {Tally} from '../text/verdicts/tally.ts'
import type {Rejection} from '../types/scan.ts'

/** The rejections that a page's own comments do not ask to ignore. The others are counted as turned off. */
export function withoutIgnored(rejections: Rejection[], words: string[], tally: Tally): Rejection[] {
  if (words.length === 0) return rejections
  const ignored = new WordSet(words.map((word) => word.toLowerCase()))
  const isIgnored = ({word, before, after, lang}: Rejection): boolean =>
    word
      .split(' ')
      .some(
        (each) =>
          ignored.matches({word: each.toLowerCase(), before: before.toLowerCase(), after: after.toLowerCase()}, lang)
            .length > 0
      )
  const keep = (list: Rejection[]): Rejection[] =>
    list.flatMap((rejection) => {
      if (rejection.rejections) return {...rejection, rejections: keep(rejection.rejections)}
      if (!isIgnored(rejection)) return rejection
      if (rejection.kind === 'spelling') tally.of(rejection.lang).words--
      if (rejection.kind !== 'name' && rejection.kind !== 'key') tally.addUnchecked({reason: 'turned-off'}, 1)
      return []
    })
  return keep(rejections)
}
