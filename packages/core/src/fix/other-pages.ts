import {agreementWith, sidesInSource} from '../site/locate/agreement.ts'
import type {SourcePlace} from '../site/locate/locate.ts'
import {createHolderFinder, SourceFiles} from '../site/locate/source-files.ts'
import {type SourceText, seam} from '../sources/source-text.ts'
import {lazy} from '../support/lazy.ts'
import {displayPath} from '../support/paths.ts'
import type {Ruling} from '../types/problem.ts'
import {contextLength} from '../types/scan.ts'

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
 * Finds a page that could be made from a place in a source, and that has the word without needing this correction.
 * A template that serves two languages makes such pages.
 */
export function createOtherPageFinder(
  pageFiles: string[],
  rulings: readonly Ruling[]
): (ruling: Ruling, place: SourcePlace) => string | undefined {
  const wrong = rulings.filter(({rule}) => rule !== 'unknown-word')
  const corrections = new Set(
    wrong.map(({page, rejection, suggestions}) => `${page.file} ${rejection.word} ${suggestions[0]}`)
  )
  const holdersOf = lazy(() =>
    createHolderFinder(
      new SourceFiles().read(pageFiles),
      wrong.map(({rejection}) => rejection.word)
    )
  )
  return ({rejection: {word}, suggestions}, place) => {
    const other = holdersOf()(word).find(
      ({file, texts}) =>
        !corrections.has(`${displayPath(file)} ${word} ${suggestions[0]}`) &&
        texts().some((sourceText) => sourceText.text.includes(word) && couldComeFrom(sourceText, word, place))
    )
    return other && displayPath(other.file)
  }
}
