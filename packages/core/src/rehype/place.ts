import type {Element, Text} from 'hast'
import {ensure} from '../support/lazy.ts'
import {type LineColumn, lineIndex} from '../support/line-index.ts'
import {type Block, type Segment, segmentAt} from '../text/block.ts'
import {alignText, type MappedText} from './align-text.ts'
import {endOf, startOf} from './offsets.ts'
import type {PageText} from './page-text.ts'
import {readTag} from './tag.ts'

export interface Point extends LineColumn {
  offset: number
}

/** A stretch of a file. `end` is the point after its last character. */
export interface Place {
  start: Point
  end?: Point
}

export type Placer = (block: Block, start: number, end: number) => Place | undefined

interface Origin {
  offset: number
  /** Missing when the text is in the file just as it reads. */
  mapped?: MappedText
}

function originOf({node, value, attribute}: Segment, source: PageText): Origin | undefined {
  const {view} = source
  let offset = startOf(node)
  if (offset === undefined) return undefined
  let written: string
  if (attribute) {
    const found = readTag(view, offset + 1)?.attributes.find(({name}) => name === attribute)
    offset = found?.valueStart ?? offset
    written = source.slice(offset, offset + (found?.value.length ?? 0))
  } else {
    // When space before a character reference is dropped, parse5 puts the start of the text inside the reference.
    if (view[offset - 1] !== '>')
      offset -= /&[#\w]*$/.exec(view.slice(Math.max(0, offset - 33), offset))?.[0].length ?? 0
    written = source.slice(offset, endOf(node as Text))
  }
  return {offset: source.offsetOf(offset), mapped: written === value ? undefined : alignText(value, written)}
}

/** Without the file's text, a node's own position is all there is to count from. */
function pointInNode(node: Text | Element, value: string, index: number): Point | undefined {
  const offset = startOf(node)
  if (offset === undefined) return undefined
  const from = node.position?.start ?? {line: 1, column: 1}
  if (node.type === 'element') return {...from, offset}
  const {line, column} = node.position ? lineIndex(value)(index) : {line: 1, column: index + 1}
  return {line: from.line + line - 1, column: line === 1 ? from.column + column - 1 : column, offset: offset + index}
}

/** Finds where a stretch of a block was written. Nodes that were not parsed from the file have no place. */
export function createPlacer(source: PageText | undefined): Placer {
  const lineAt = lineIndex(source?.view ?? '', source?.offsetOf)
  const origins = new Map<Segment, Origin | undefined>()

  function pointAt(block: Block, index: number, side: 'starts' | 'ends'): Point | undefined {
    const segment = segmentAt(block, index)
    const inside = Math.min(index - segment.start, segment.value.length - 1)
    const plain = side === 'starts' ? inside : inside + 1
    if (!source?.view) return pointInNode(segment.node, segment.value, plain)
    const origin = ensure(origins, segment, () => originOf(segment, source))
    if (!origin) return undefined
    const offset = origin.offset + (origin.mapped?.[side][inside] ?? plain)
    const {line, column} = lineAt(offset)
    return {line, column, offset}
  }

  return (block, from, to) => {
    const start = pointAt(block, from, 'starts')
    return start && {start, end: pointAt(block, to - 1, 'ends') ?? start}
  }
}
