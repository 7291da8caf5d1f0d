import {agreementWith, sidesInSource} from '../site/locate/agreement.ts'
import {createFileFinder, type SourceFile} from '../site/locate/source-files.ts'
import {type SourceText, seam} from '../sources/source-text.ts'
import {lazy} from '../support/lazy.ts'
import {displayPath} from '../support/paths.ts'
import {contextLength} from '../types/observation.ts'
import type {Problem, SourcePlace} from '../types/problem.ts'

function couldComeFrom(sourceText: SourceText, word: string, {sides}: SourcePlace): boolean {
  const text = sourceText.text.replaceAll(seam, '').replace(/\s+/g, ' ').trim()
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (/[\p{L}\d]/u.test(text[at - 1] ?? '') || !sidesInSource(text, at, word)) continue
    const [before, after] = [
      text.slice(Math.max(0, at - contextLength), at),
      text.slice(at + word.length).slice(0, contextLength)
    ]
    if (!sides || agreementWith({word, before, after, isAlone: true})(sides) >= 0) return true
  }
  return false
}

/**
 * Objects to an edit if a page that could be made from the same place has the word without needing this correction.
 * A template that serves two languages makes such pages.
 */
export function objectionsOfOtherPages(
  pages: () => SourceFile[],
  all: readonly Problem[]
): (problem: Problem) => string | undefined {
  const wrong = all.filter(({rule, suggestions}) => rule !== 'unknown-word' || suggestions.length > 0)
  const corrections = new Set(
    wrong.map(({document, observation, suggestions}) => `${document.path} ${observation.word} ${suggestions[0]}`)
  )
  const words = wrong.map(({observation}) => observation.word)
  const filesWith = lazy(() => createFileFinder(pages(), words))
  return ({observation: {word}, suggestions, source}) => {
    const other = filesWith()(word).find(
      ({file, texts}) =>
        !corrections.has(`${displayPath(file)} ${word} ${suggestions[0]}`) &&
        texts().some(
          (each) => each.status === 'shown' && each.text.includes(word) && couldComeFrom(each, word, source!)
        )
    )
    return other && `${displayPath(other.file)} has the same text, and does not need this correction`
  }
}
