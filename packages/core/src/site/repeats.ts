import {groupBy} from '../support/collections.ts'
import type {Problem} from '../types/problem.ts'
import {agreementWith, sidesInSource} from './locate/agreement.ts'

/** The problems without those on a page that only show what a checked source file has. */
export function withoutRepeats(problems: Problem[]): Problem[] {
  const keyOf = ({rule, observation: {word, lang}}: Problem): string => `${rule} ${lang.split('-', 1)[0]} ${word}`
  const inSources = groupBy(
    problems.filter(({document}) => document.kind !== 'page' && !document.isBackground),
    keyOf
  )
  if (inSources.size === 0) return problems
  return problems.filter((problem) => {
    const originals = problem.document.kind === 'page' ? inSources.get(keyOf(problem)) : undefined
    const agreement = originals && agreementWith({...problem.observation, isAlone: true})
    return !originals?.some(({observation: {before, word, after}}) => {
      const sides = sidesInSource(before + word + after, before.length, word)
      return sides && agreement!(sides) >= 0
    })
  })
}
