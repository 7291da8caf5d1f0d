import {type SourceText, seam} from '../../sources/source-text.ts'
import {lastAtOrBefore} from '../../support/collections.ts'
import {lazyByObject} from '../../support/lazy.ts'
import {letterRun} from '../../support/letters.ts'
import {type LineColumn, lineIndex} from '../../support/line-index.ts'
import {asHole, placed} from '../../text/placed-text.ts'
import {url} from '../../text/words/non-words.ts'
import type {Sides} from '../../types/problem.ts'
import {endInSource, sidesInSource, wordingOf} from './agreement.ts'
import type {SourceFile} from './source-files.ts'

/** A place in a source where a word stands in prose. Plain data, as it is cached. */
export interface WordPlace extends LineColumn {
  start: number
  end: number
  endsAt: LineColumn
  sides: Sides
  /** The whole of a short text, which can tell apart places that have no neighbours. */
  wording?: string
  isFront?: boolean
  /** It is code to most hosts and text to some. */
  isDoubtful?: boolean
  /** It is in a paragraph of a document, which only the document's own page is likely to show. */
  isInBody?: boolean
  /** The source turns checking off there. */
  isOff?: boolean
}

/** Texts in a row, since the words of one are often the neighbours of the next one's on the page. */
interface JoinedTexts {
  text: string
  parts: {at: number; sourceText: SourceText}[]
  lineAt(offset: number): LineColumn
}

const maxWording = 60

function joined(texts: SourceText[], source: SourceFile): JoinedTexts {
  const prose: JoinedTexts = {text: '', parts: [], lineAt: lineIndex(source.text)}
  // An attribute does not stand between the words around its element.
  for (const sourceText of texts.toSorted((a, b) => Number(a.role === 'attribute') - Number(b.role === 'attribute'))) {
    const {text} = sourceText
    prose.parts.push({at: prose.text.length, sourceText})
    prose.text += /:\/\/|www\./.test(text) ? text.replace(url, (match) => match.replace(/^[^\0]*/, asHole)) : text
    prose.text += seam
  }
  return prose
}

const proseOf = lazyByObject((source: SourceFile) => joined(source.texts(), source))

/** Where a word or phrase stands in a source's prose, or with `isAnywhere` in its code and comments too. */
export function placesOfWord(source: SourceFile, word: string, isAnywhere = false): WordPlace[] {
  const {text, parts, lineAt} = isAnywhere
    ? joined(
        [{...placed(source.text, 0, source.text.length), role: 'text', status: 'shown', objection: 'it may be code'}],
        source
      )
    : proseOf(source)
  const [first] = word.match(letterRun) ?? []
  const partAt = (index: number): JoinedTexts['parts'][0] => parts[lastAtOrBefore(parts, index, ({at}) => at)]!
  const candidates: WordPlace[] = []
  for (let found = first ? text.indexOf(first) : -1; found !== -1; found = text.indexOf(first!, found + 1)) {
    const from = found - word.indexOf(first!)
    const sides = /[\p{L}\p{M}\d]/u.test(text[found - 1] ?? '') ? undefined : sidesInSource(text, from, word)
    if (!sides) continue
    const to = endInSource(text, from, word)! - 1
    const [head, tail] = [partAt(from), partAt(to)]
    const [start, end] = [head.sourceText.startOf(from - head.at), tail.sourceText.endOf(to - tail.at)]
    const {text: whole, role, status, isFront, isHeading, isOff} = head.sourceText
    const isDoubtful = (role === 'text' && status === 'possible') || undefined
    const isInBody = (role === 'text' && !isHeading && /\.(?:mdx?|markdown)$/.test(source.file)) || undefined
    const wording = whole.length > 4 * maxWording || wordingOf(whole).length > maxWording ? undefined : wordingOf(whole)
    candidates.push({
      start,
      end,
      ...lineAt(start),
      endsAt: lineAt(end),
      sides,
      wording,
      isFront,
      isDoubtful,
      isInBody,
      isOff
    })
  }
  return candidates
}
