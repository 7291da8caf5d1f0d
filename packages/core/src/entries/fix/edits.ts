import {readFileSync} from 'node:fs'
import type {SourcePlace} from '../../site/sources/locate.ts'
import {decodeProse} from '../../site/sources/prose.ts'
import {readSource} from '../../site/sources/source-index.ts'
import type {Ruling} from '../../site/triage/ruling.ts'
import {compareText, groupBy} from '../../support/collections.ts'
import {type Decoded, encodeText} from '../../support/encoding.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {asSpelled} from '../../support/letters.ts'
import {displayPath} from '../../support/paths.ts'
import {writeWhole} from '../../support/safe-write.ts'

/** The smallest change that corrects a word. Entities and soft hyphens in the rest of it stay as they were written. */
export interface Edit {
  ruling: Ruling
  place: SourcePlace
  start: number
  end: number
  text: string
}

export interface Refusal {
  ruling: Ruling
  place?: SourcePlace
  why: string
}

export interface FilePlan {
  file: string
  decoded: Decoded
  edits: Edit[]
}

/** Characters that could be syntax in one kind of source or another. */
const risky = /[<>&{}\\`*_[\]|#$@"\p{Cc}]|:(?:\s|$)/u

export function lineAround(text: string, start: number, end: number): {lead: string; tail: string} {
  return {
    lead: /[^\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0],
    tail: /^[^\r\n]*/.exec(text.slice(end, end + 200))![0]
  }
}

function fits(decoded: Decoded, text: string): boolean {
  try {
    encodeText({...decoded, text})
    return true
  } catch {
    return false
  }
}

function editFor(ruling: Ruling, place: SourcePlace, decoded: Decoded): Edit | string {
  const written = decodeProse(decoded.text.slice(place.start, place.end))
  const [now, wanted] = [written.text, ruling.suggestions[0]!]
  if (asSpelled(now).replace(/\s/g, ' ') !== asSpelled(ruling.rejection.word)) return 'the file has changed'
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && b !== undefined && asSpelled(a) === asSpelled(b)
  let head = 0
  while (isSame(now[head], wanted[head])) head++
  let tail = 0
  while (tail < Math.min(now.length, wanted.length) - head && isSame(now.at(-1 - tail), wanted.at(-1 - tail))) tail++

  const start = place.start + (head === 0 ? 0 : written.ends[head - 1]!)
  const end = head + tail === now.length ? start : place.start + written.ends[now.length - tail - 1]!
  const {lead, tail: rest} = lineAround(decoded.text, place.start, place.end)
  // A plain apostrophe would end a string that is in single quotes.
  const mayBeQuoted = /(?:^|[^\p{L}])'/u.test(lead) && rest.includes("'")
  const text = wanted.slice(head, wanted.length - tail).replaceAll("'", mayBeQuoted ? '’' : "'")
  if (risky.test(text) || /[\r\n]/.test(decoded.text.slice(start, end)))
    return 'the change could break the markup or move a line'
  return fits(decoded, text) ? {ruling, place, start, end, text} : `${decoded.encoding} cannot hold the correction`
}

function writesBackTheSame(file: string, decoded: Decoded): boolean {
  return fits(decoded, decoded.text) && readFileSync(file).equals(encodeText(decoded))
}

/** Works out the edits for typos and forbidden words, and says why the others must be made by hand. */
export function planEdits(
  rulings: readonly Ruling[],
  sources: Map<Ruling, SourcePlace>
): {plans: FilePlan[]; refusals: Refusal[]} {
  const wanted = rulings.filter(({rule}) => rule === 'typo' || rule === 'forbidden-word')
  const refusals: Refusal[] = wanted
    .filter((ruling) => !sources.has(ruling))
    .map((ruling) => ({ruling, why: 'its source is not known for certain'}))
  const plans = [
    ...groupBy(
      wanted.filter((ruling) => sources.has(ruling)),
      (ruling) => sources.get(ruling)!.file
    )
  ].map(([file, inFile]): FilePlan => {
    const decoded = readSource(file)
    const isSafe = writesBackTheSame(file, decoded)
    const edits: Edit[] = []
    for (const [, alike] of [...groupBy(inFile, (ruling) => sources.get(ruling)!.start)].sort(([a], [b]) => a - b)) {
      const [ruling] = alike
      const place = sources.get(ruling)!
      const edit =
        (!isSafe && `the file is not valid ${decoded.encoding}`) ||
        (!ruling.suggestions[0] && 'it has no replacement') ||
        (alike.some(({suggestions}) => suggestions[0] !== ruling.suggestions[0]) &&
          'its pages need different corrections') ||
        (place.start < (edits.at(-1)?.place.end ?? 0) && 'it overlaps another correction') ||
        editFor(ruling, place, decoded)
      if (typeof edit === 'string') refusals.push({ruling, place, why: edit})
      else edits.push(edit)
    }
    return {file, decoded, edits}
  })
  return {plans: plans.sort((a, b) => compareText(a.file, b.file)), refusals}
}

/** Writes the edits, in the file's own encoding. Refuses if the file changed after they were planned. */
export async function applyEdits({file, decoded, edits}: FilePlan): Promise<void> {
  try {
    if (readSource(file).text !== decoded.text) throw new Error('it changed in the meantime')
  } catch (error) {
    throw new LangspellError(`Cannot fix ${displayPath(file)}: ${causeOf(error)}`)
  }
  const pieces = edits.map(({start, text}, index) => decoded.text.slice(edits[index - 1]?.end ?? 0, start) + text)
  await writeWhole(file, encodeText({...decoded, text: pieces.join('') + decoded.text.slice(edits.at(-1)?.end ?? 0)}))
}
