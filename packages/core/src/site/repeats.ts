import {groupBy} from '../support/collections.ts'
import type {Ruling} from '../types/problem.ts'
import {agreementWith, sidesInSource} from './locate/agreement.ts'

/** The rulings without those on a page that only show what a checked source file has. */
export function withoutRepeats(rulings: Ruling[]): Ruling[] {
  const keyOf = ({rule, rejection: {word, lang}}: Ruling): string => `${rule} ${lang.split('-', 1)[0]} ${word}`
  const inDocuments = groupBy(
    rulings.filter(({page}) => page.kind && !page.isBackground),
    keyOf
  )
  if (inDocuments.size === 0) return rulings
  return rulings.filter((ruling) => {
    const originals = ruling.page.kind ? undefined : inDocuments.get(keyOf(ruling))
    const agreement = originals && agreementWith({...ruling.rejection, isAlone: true})
    return !originals?.some(({rejection: {before, word, after}}) => {
      const sides = sidesInSource(before + word + after, before.length, word)
      return sides && agreement!(sides) >= 0
    })
  })
}
