import {asSpelled} from '../letters.ts'
import {contextLength, type Miss} from '../verdicts/page-scan.ts'
import {letterRun} from './source-index.ts'

interface Step {
  word: string
  /** Between this word and the one nearer to the finding, the source could have stopped giving text. */
  isPastEdge: boolean
}

/** Spaces and the punctuation inside a sentence. Anything else may be syntax, or the end of what was used. */
const withinText = /^(?:[ \u00a0\u202f,;’()–—-]*|['.])$/
/** How many of the page's words a blanked piece of source, such as inline code or a variable, may stand for. */
const maxSkipped = 4
const reach = 400

/** The words on one side of a position, nearest first. */
function stepsFrom(text: string, isBackwards: boolean): Step[] {
  const matches = [...text.matchAll(letterRun)]
  const steps = matches.map(({0: word, index}, at) => {
    const nearer = matches[isBackwards ? at + 1 : at - 1]
    const between = isBackwards
      ? text.slice(index + word.length, nearer?.index)
      : text.slice(nearer ? nearer.index + nearer[0].length : 0, index)
    // "1) " starts a list item.
    return {
      word: word.toLowerCase(),
      isPastEdge: !withinText.test(between) || (/^\d+$/.test(word) && between.startsWith(') '))
    }
  })
  return isBackwards ? steps.reverse() : steps
}

/** How many words agree, or `undefined` if the source runs on with words that the page does not have. */
function sideScore(source: Step[], page: string[], isCut: boolean): number | undefined {
  let score = 0
  let at = 0
  for (const {word, isPastEdge} of source) {
    if (at >= page.length && isCut) break
    if (page[at] === word) at++
    else if (!isPastEdge) return at >= page.length - 1 && isCut ? score : undefined
    else {
      const skipped = page.slice(at, at + maxSkipped + 1).indexOf(word)
      // Past an edge the agreement must hold for the next word too, or it was chance.
      const next = source[source.findIndex((step) => step.word === word) + 1]
      if (skipped === -1 || (next && !next.isPastEdge && page[at + skipped + 1] !== next.word)) break
      at += skipped + 1
    }
    score++
  }
  return score
}

/** Scores a place in a source's prose against a finding. */
export type Agreement = (prose: string, start: number) => number | undefined

/**
 * A place agrees when it has the word, and all of the source's text around it, up to a tag, quote, expression or line
 * end, is on the page too. The score is the number of neighbours that match.
 */
export function agreementWith({word, before, after}: Miss): Agreement {
  const pageWords = (text: string, isBackwards: boolean): string[] =>
    stepsFrom(text, isBackwards).map((step) => step.word)
  const [left, right] = [pageWords(before, true), pageWords(after, false)]
  const isExcerpt = /(?:…|\.\.\.)\W*$/.test(after) && left.length + right.length > 3
  const spelled = asSpelled(word)
  return (prose, start) => {
    const end = start + word.length
    if (asSpelled(prose.slice(start, end)).replace(/\s/g, ' ') !== spelled || /[\p{L}\p{M}\d]/u.test(prose[end] ?? ''))
      return undefined
    const lead = prose.slice(Math.max(0, start - reach), start)
    const tail = prose.slice(end, end + reach)
    // A part of a path, a file name or an identifier.
    if (/(?:[\p{L}\d][._]|[@$\\]|(?:^|[^\p{L}])\/|\/[\w-]+\/)$/u.test(lead.slice(-40)) || /^[._@][\p{L}\d]/u.test(tail))
      return undefined
    const [leadSteps, tailSteps] = [stepsFrom(lead, true), stepsFrom(tail, false)]
    const leftScore = sideScore(leadSteps, left, before.length >= contextLength - 1)
    const rightScore = sideScore(tailSteps, right, after.length >= contextLength - 1 || isExcerpt)
    return leftScore === undefined || rightScore === undefined ? undefined : leftScore + rightScore
  }
}
