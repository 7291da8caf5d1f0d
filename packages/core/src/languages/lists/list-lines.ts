import {compareText} from '../../support/collections.ts'
import {asSpelled} from '../../support/letters.ts'
import {entryOf} from './list-file.ts'

type Order = (a: string, b: string) => number

/** The ways in which people and editors sort a list. */
function orders(tag: string | undefined): Order[] {
  const collators = [...(tag && /^[a-z]{2,3}(?:-|$)/.test(tag) ? [tag.split('-')[0]!] : []), 'en'].map(
    (locale) => new Intl.Collator(locale).compare
  )
  return [...collators, (a, b) => compareText(a.toLowerCase(), b.toLowerCase()), compareText]
}

/** The words that the lines lack, once each. */
export function missingFrom(lines: readonly string[], words: readonly string[]): string[] {
  const present = new Set(lines.map((line) => asSpelled(entryOf(line))))
  return words.filter((word) => !present.has(asSpelled(word)) && present.add(asSpelled(word)))
}

/** Adds words in their places if the list is sorted, else at its end. A comment stays with the entry below it. */
export function withWords(lines: readonly string[], words: readonly string[], tag: string | undefined): string[] {
  const entries = lines.map(entryOf).filter(Boolean)
  const order = orders(tag).find((compare) =>
    entries.every((entry, index) => index === 0 || compare(entries[index - 1]!, entry) <= 0)
  )
  if (!order) return [...lines, ...words]

  const waiting = words.toSorted(order).reverse()
  const result: string[] = []
  let comments: string[] = []
  let isFirst = true
  for (const line of lines) {
    const entry = entryOf(line)
    // What stands above the first entry is the file's heading.
    if (!entry) (isFirst ? result : comments).push(line)
    else {
      while (waiting.length > 0 && order(waiting.at(-1)!, entry) < 0) result.push(waiting.pop()!)
      result.push(...comments, line)
      comments = []
      isFirst = false
    }
  }
  return [...result, ...waiting.reverse(), ...comments]
}
