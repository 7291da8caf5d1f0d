import type {ElementContent, Root} from 'hast'
import {assertDepth} from '../documents/limits.ts'
import {toProperties} from '../html/properties.ts'
import {isRecord} from '../options/shape-faults.ts'
import {LangspellError} from '../support/errors.ts'
import type {Point} from '../support/line-index.ts'
import {commentName} from './protocol.ts'

/** The tree of a snapshot, whose offsets are the snapshot's places. Throws if it is not one. */
export function snapshotTree(snapshot: unknown): Root {
  let place = 0
  const here = (): Point => ({line: 1, column: place + 1, offset: place})

  function toNode(node: unknown, depth: number, inSvg: boolean): ElementContent {
    const start = here()
    if (typeof node === 'string') {
      place += node.length
      return {type: 'text', value: node, position: {start, end: here()}}
    }
    const [tagName, attributes, ...inside]: unknown[] = Array.isArray(node) ? node : []
    if (typeof tagName !== 'string' || !isRecord(attributes)) throw new LangspellError('The page is not a snapshot')
    if (tagName === commentName) return {type: 'comment', value: String(attributes.data)}
    assertDepth(depth)
    place++
    const isSvg = inSvg || tagName === 'svg'
    const properties = toProperties(Object.entries(attributes), isSvg)
    const children = inside.map((child) => toNode(child, depth + 1, isSvg && tagName !== 'foreignObject'))
    return {type: 'element', tagName, properties, children, position: {start, end: here()}}
  }

  return {type: 'root', children: [toNode(snapshot, 1, false)]}
}
