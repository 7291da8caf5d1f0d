import {ensure, lazyByObject} from '../../support/lazy.ts'
import {lowerCaseWords} from '../../support/letters.ts'
import type {Observation} from '../../types/observation.ts'
import {createFileFinder, type SourceFile} from '../locate/source-files.ts'

/** A file's words in a row: with what stands in its tags, without that, and as if tags and emphasis parted none. */
const rowsOf = lazyByObject(({searchText}: SourceFile) => {
  const text = searchText.replace(/\\[nt]/g, ' ')
  const tags = /<\/?[a-zA-Z][^<>]*>|\]\([^()]*\)|&\w+;|[*_[]/g
  return [text, text.replace(tags, ' '), text.replace(tags, '')].map((each) => ` ${lowerCaseWords(each).join(' ')} `)
})

/** The rows of words that show a use to be old: its word beside a neighbour, or for grammar between two on each side. */
function phrasesOf({type, before, word, after}: Observation): string[] {
  const own = lowerCaseWords(word).join(' ')
  // Beyond a dash or a bar, as in a page's title, the text may be another file's.
  const left = lowerCaseWords(/(?:[\p{L}\p{M}\d'’-]*\p{L},? ){0,2}$/u.exec(before)![0])
  const right = lowerCaseWords(/^(?:,? \p{L}[\p{L}\p{M}\d'’-]*){0,2}/u.exec(after)![0])
  if (type === 'grammar') return [` ${[...left, own, ...right].join(' ')} `]
  const phrases = [
    ...left.slice(-1).map((each) => ` ${each} ${own} `),
    ...right.slice(0, 1).map((each) => ` ${own} ${each} `)
  ]
  return phrases.length > 0 ? phrases : [` ${own} `]
}

/** Those of some observations whose word none of some files has beside its neighbours. It parses no file. */
export function missingFrom(files: SourceFile[], observations: Observation[]): Observation[] {
  // A template may have changed the case.
  const sources = files.map((file) => ({...file, searchText: file.searchText.toLowerCase()}))
  const filesWith = createFileFinder(sources, [...new Set(observations.map(({word}) => word.toLowerCase()))])
  const answers = new Map<string, boolean>()
  return observations.filter((observation) => {
    const [{word}, wanted] = [observation, phrasesOf(observation)]
    const candidateFiles =
      observation.type === 'rejection' && observation.isSplit ? sources : filesWith(word.toLowerCase())
    const has = (source: SourceFile): boolean => rowsOf(source).some((row) => wanted.some((each) => row.includes(each)))
    return !ensure(answers, `${word} ${wanted}`, () => candidateFiles.some(has))
  })
}
