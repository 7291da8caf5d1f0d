import {ensure, lazyByObject} from '../../support/lazy.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import type {Observation} from '../../types/observation.ts'
import {createHolderFinder, type SourceFile} from '../locate/source-files.ts'

/** A file's words in a row: with what stands in its tags, without that, and as if tags and emphasis parted none. */
const rowsOf = lazyByObject(({searchText}: SourceFile) => {
  const text = searchText.replace(/\\[nt]/g, ' ')
  const tags = /<\/?[a-zA-Z][^<>]*>|\]\([^()]*\)|&\w+;|[*_[]/g
  return [text, text.replace(tags, ' '), text.replace(tags, '')].map((each) => ` ${lowerCaseWords(each).join(' ')} `)
})

/** Those of some observations whose word none of some files has beside one of its neighbours. It parses no file. */
export function missingFrom(files: SourceFile[], observations: Observation[]): Observation[] {
  // A template may have changed the case.
  const sources = files.map((file) => ({...file, searchText: file.searchText.toLowerCase()}))
  const holdersOf = createHolderFinder(sources, [...new Set(observations.map(({word}) => word.toLowerCase()))])
  const answers = new Map<string, boolean>()
  return observations.filter((observation) => {
    const {before, word, after} = observation
    // Beyond a dash or a bar, as in a page's title, the text may be another file's.
    const left = /\p{L},? $/u.test(before) ? lowerCaseWords(before).at(-1) : undefined
    const right = /^,? \p{L}/u.test(after) ? lowerCaseWords(after)[0] : undefined
    const own = lowerCaseWords(word).join(' ')
    const phrases = [left && ` ${left} ${own} `, right && ` ${own} ${right} `].filter((each) => each !== undefined)
    const wanted = phrases.length > 0 ? phrases : [` ${own} `]
    const holders = observation.type === 'rejection' && observation.isSplit ? sources : holdersOf(word.toLowerCase())
    const has = (source: SourceFile): boolean => rowsOf(source).some((row) => wanted.some((each) => row.includes(each)))
    return !ensure(answers, `${word} ${wanted}`, () => holders.some(has))
  })
}
