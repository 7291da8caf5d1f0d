import type {Element, Text} from 'hast'
import {lazy} from '../support/lazy.ts'
import {lineIndex, type Point} from '../support/line-index.ts'
import type {PointFinder} from '../text/block.ts'
import type {PlacedText} from '../text/placed-text.ts'
import {alignText} from './align-text.ts'

/** The start and the end of an attribute's value, in the tag that starts at an offset. */
function valueSpan(source: string, tagStart: number, name: string): [number, number] {
  const part = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/dy
  part.lastIndex = tagStart + 1
  part.exec(source)
  for (let match = part.exec(source); match; match = part.exec(source))
    if (match[1]!.toLowerCase() === name) return match.indices!.slice(2).find(Boolean) ?? [tagStart, tagStart]
  return [tagStart, tagStart]
}

function placedValue(node: Text | Element, value: string, source: string, attribute?: string): PlacedText {
  const [start, end] = [node.position!.start.offset!, node.position!.end.offset ?? source.length]
  if (attribute) return alignText(value, source, ...valueSpan(source, start, attribute))
  // When space before a character reference is dropped, parse5 puts the start of the text inside the reference.
  const cutOff = /&[#\w]*$/.exec(source.slice(Math.max(0, start - 33), start))?.[0].length ?? 0
  return alignText(value, source, start - cutOff, end)
}

/** Without the file's text, a node's own position is all there is to count from. */
function countedFrom(start: Point, node: Text | Element): PointFinder {
  if (node.type === 'element') return () => start
  const pointAt = lazy(() => lineIndex(node.value))
  return (index, side) => {
    const {line, column, offset} = pointAt()(side === 'start' ? index : index + 1)
    return {
      line: start.line + line - 1,
      column: line === 1 ? start.column + column - 1 : column,
      offset: start.offset + offset
    }
  }
}

/** Finds where the text of a node, or of its attribute, was written. A node that was not parsed from the file has no place. */
export function createPlacer(source: string): (node: Text | Element, value: string, attribute?: string) => PointFinder {
  const pointAt = lineIndex(source)
  return (node, value, attribute) => {
    const start = node.position?.start
    if (start?.offset === undefined) return () => undefined
    if (source === '') return countedFrom(start as Point, node)
    let written: PlacedText | undefined
    return (index, side) => {
      written ??= placedValue(node, value, source, attribute)
      return pointAt(side === 'start' ? written.startOf(index) : written.endOf(index))
    }
  }
}
