import type {Document} from '../../documents/document.ts'
import {groupBy} from '../../support/collections.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import type {Decided, Problem} from '../../types/problem.ts'
import type {Notice} from '../../types/report.ts'

// Swiss German that is marked `de-CH` has most of its words one slip from a German one, and none of them is a typo.

const minFailingWords = 20
const minTypos = 5
const minFailingShare = 0.25
/** So many right words in a row are no dialect. */
const minRightNeighbours = 7

function distinctWords(problems: Problem[]): number {
  return new Set(problems.map(({observation}) => observation.word.toLowerCase())).size
}

/** A page may have ordinary sentences beside its filler text or its table of names. */
function outsideRightSentences(typos: Problem[], failing: Problem[]): Problem[] {
  const failingWords = new Set(failing.flatMap(({observation}) => lowerCaseWords(observation.word)))
  return typos.filter(({observation: {before, after}}) => {
    const neighbours = lowerCaseWords(`${before} ${after}`)
    return neighbours.length < minRightNeighbours || neighbours.some((word) => failingWords.has(word))
  })
}

function noticeOn({document: {path: file}, observation: {lang}}: Problem, failingShare: number): Notice {
  const message = `${Math.round(failingShare * 100)}% of the words that ${file} marks as ${lang} are not in that dictionary, so one is called a typo only in a sentence that is otherwise right. If that is a dialect or another language, give it its own tag, or list the file in \`exclude\`.`
  return {rule: 'unknown-language', file, lang, message}
}

/**
 * Where so much of a document's text fails that it cannot be in its language, its typos become unknown words. Text that
 * was merely typed in haste has more typos than unknown words, and keeps them.
 */
export function spareDialects(problems: Problem[], wordsIn: (document: Document, lang: string) => number): Decided {
  const rejections = problems.filter(({observation}) => observation.type === 'rejection')
  const texts = groupBy(rejections, ({document, observation}) => `${observation.lang} ${document.path}`)
  const dialects = [...texts.values()].flatMap((failing) => {
    const share = failing.length / wordsIn(failing[0].document, failing[0].observation.lang)
    const typos = share < minFailingShare ? [] : failing.filter(({rule}) => rule === 'typo')
    const isDialect =
      distinctWords(typos) >= minTypos && distinctWords(failing) >= Math.max(minFailingWords, 2 * distinctWords(typos))
    const spared = isDialect ? outsideRightSentences(typos, failing) : []
    return spared.length > 0 ? {typos: spared, share} : []
  })
  const spared = new Set(dialects.flatMap(({typos}) => typos))
  const asUnknown = ({document, observation, suggestions}: Problem): Problem => ({
    document,
    observation,
    suggestions,
    rule: 'unknown-word'
  })
  return {
    problems: problems.map((problem) => (spared.has(problem) ? asUnknown(problem) : problem)),
    notices: dialects.flatMap(({typos: [first], share}) =>
      first!.document.isBackground ? [] : noticeOn(first!, share)
    )
  }
}
