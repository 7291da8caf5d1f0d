import {contextLength} from '../../page/verdicts/page-scan.ts'
import {agreementWith, sidesInSource} from '../../site/sources/agreement.ts'
import type {SourcePlace} from '../../site/sources/locate.ts'
import {firstRun} from '../../site/sources/locate.ts'
import {proseOf} from '../../site/sources/prose.ts'
import type {SourceFile} from '../../site/sources/source-index.ts'
import {indexFiles, readSource} from '../../site/sources/source-index.ts'
import type {Ruling} from '../../site/triage/ruling.ts'
import {lazy, lazyByKey} from '../../support/lazy.ts'
import {displayPath} from '../../support/paths.ts'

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
  const wanted = new Set(wrong.map(({rejection}) => firstRun(rejection.word)))
  const pagesByWord = lazy(() => indexFiles(pageFiles, wanted))
  const proseOfSource = lazyByKey((file: string) => proseOf(readSource(file).text, file))

  return ({rejection: {word}, suggestions}, place) => {
    const source = proseOfSource(place.file)
    const sides = sidesInSource(source.text, source.starts.indexOf(place.start), word)
    const comesFromPlace = ({prose: {text}, words}: SourceFile): boolean =>
      (words.get(firstRun(word)) ?? []).some((at) => {
        if (!sidesInSource(text, at, word)) return false
        const around = (from: number, to: number): string => text.slice(Math.max(0, from), to).replace(/[\0\s]+/g, ' ')
        const context = {
          word,
          before: around(at - contextLength, at),
          after: around(at + word.length, at + word.length + contextLength),
          isAlone: false
        }
        // Tags are gaps here, so the words of other blocks are no neighbours.
        const isLone =
          /(?:^|\0)\s*$/.test(text.slice(Math.max(0, at - 20), at)) &&
          /^\s*(?:\0|$)/.test(text.slice(at + word.length, at + word.length + 20))
        return !sides || agreementWith(isLone ? {...context, before: '', after: ''} : context)(sides) >= 0
      })
    const other = pagesByWord()
      .get(firstRun(word))
      ?.find((page) => !corrections.has(`${displayPath(page.file)} ${word} ${suggestions[0]}`) && comesFromPlace(page))
    return other && displayPath(other.file)
  }
}
