import {groupBy} from '../support/collections.ts'
import {isInLabel} from '../text/copies.ts'
import type {Problem} from '../types/problem.ts'
import {agreementWith, sidesInSource} from './locate/agreement.ts'

/** An untranslated page has its headings again in a table of contents, which its theme marks as another language. */
function withoutMismarkedLabels(problems: Problem[]): Problem[] {
  const keyOf = ({document, observation: {before, word, after}}: Problem): string =>
    `${document.path} ${before}${word}${after}`
  const rejections = problems.filter(({observation}) => observation.type === 'rejection')
  const labels = rejections.filter(({observation}) => observation.isNavigation)
  const words = new Set(labels.map(({observation}) => observation.word))
  const inProse = groupBy(
    rejections.filter(({observation}) => words.has(observation.word) && !isInLabel(observation)),
    keyOf
  )
  const mismarked = new Set(
    labels.filter((label) =>
      inProse.get(keyOf(label))?.every(({observation}) => observation.lang !== label.observation.lang)
    )
  )
  return problems.filter((problem) => !mismarked.has(problem))
}

/** The problems without those on a page that only show what a checked source file has. */
function withoutShownSources(problems: Problem[]): Problem[] {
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

export function withoutRepeats(problems: Problem[]): Problem[] {
  return withoutShownSources(withoutMismarkedLabels(problems))
}
