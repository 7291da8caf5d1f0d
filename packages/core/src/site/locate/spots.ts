import {url} from '../../page/words/non-words.ts'
import {type Passage, seam} from '../../sources/passage.ts'
import {asHole, placed} from '../../sources/reading/placed-text.ts'
import {lastAtOrBefore} from '../../support/collections.ts'
import {type LineColumn, lineIndex} from '../../support/line-index.ts'
import {endInSource, type Sides, sidesInSource, wordingOf} from './agreement.ts'
import {letterRun, type SourceFile} from './source-files.ts'

/** A place in a source where a word stands in prose. Plain data, as it is cached. */
export interface Spot extends LineColumn {
  start: number
  end: number
  endsAt: LineColumn
  sides: Sides
  /** The whole of a short passage, which can tell apart places that have no neighbours. */
  wording?: string
  isFront?: boolean
  isDoubtful?: boolean
  /** It is in a paragraph of a document, which only the document's own page is likely to show. */
  isInBody?: boolean
}

/** Passages in a row, since the words of one are often the neighbours of the next one's on the page. */
interface Prose {
  text: string
  parts: {at: number; passage: Passage}[]
  lineAt(offset: number): LineColumn
}

const maxWording = 60
const proseByPassages = new WeakMap<Passage[], Prose>()

function proseOf(passages: Passage[], source: SourceFile): Prose {
  let prose = proseByPassages.get(passages)
  if (prose) return prose
  prose = {text: '', parts: [], lineAt: lineIndex(source.text)}
  // An attribute does not stand between the words around its element.
  for (const passage of passages.toSorted((a, b) => Number(a.role === 'attribute') - Number(b.role === 'attribute'))) {
    prose.parts.push({at: prose.text.length, passage})
    prose.text +=
      (/:\/\/|www\./.test(passage.text)
        ? passage.text.replace(url, (match) => match.replace(/^[^\0]*/, asHole))
        : passage.text) + seam
  }
  proseByPassages.set(passages, prose)
  return prose
}

/** Where a word or phrase stands in a source's prose, or with `isAnywhere` in its code and comments too. */
export function spotsIn(source: SourceFile, word: string, isAnywhere = false): Spot[] {
  const {text, parts, lineAt} = proseOf(
    isAnywhere ? [{...placed(source.text, 0, source.text.length), role: 'text'}] : source.passages(),
    source
  )
  const [first] = word.match(letterRun) ?? []
  const spots: Spot[] = []
  for (let found = first ? text.indexOf(first) : -1; found !== -1; found = text.indexOf(first!, found + 1)) {
    const from = found - word.indexOf(first!)
    const sides = /[\p{L}\p{M}\d]/u.test(text[found - 1] ?? '') ? undefined : sidesInSource(text, from, word)
    if (!sides) continue
    const to = endInSource(text, from, word)! - 1
    const [head, tail] = [from, to].map((index) => parts[lastAtOrBefore(parts, index, ({at}) => at)]!) as [
      Prose['parts'][0],
      Prose['parts'][0]
    ]
    const [start, end] = [head.passage.startOf(from - head.at), tail.passage.endOf(to - tail.at)]
    const {text: whole, role, isFront, isDoubtful, isHeading} = head.passage
    const isInBody = (role === 'text' && !isHeading && /\.(?:mdx?|markdown)$/.test(source.file)) || undefined
    const wording = whole.length > 4 * maxWording || wordingOf(whole).length > maxWording ? undefined : wordingOf(whole)
    spots.push({start, end, ...lineAt(start), endsAt: lineAt(end), sides, wording, isFront, isDoubtful, isInBody})
  }
  return spots
}
