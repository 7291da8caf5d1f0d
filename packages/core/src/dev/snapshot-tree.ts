import type {Element, ElementContent, Root} from 'hast'
import {assertDepth} from '../documents/limits.ts'
import {toProperties} from '../html/properties.ts'
import {isRecord} from '../options/shape-faults.ts'
import type {Offsets} from '../rehype/offsets.ts'
import {LangspellError} from '../support/errors.ts'
import {commentName} from './protocol.ts'

/** The tree of a snapshot, whose offsets are the snapshot's places. Throws if it is not one. */
export function snapshotTree(snapshot: unknown): Root {
  let place = 0

  function toNode(node: unknown, depth: number, inSvg: boolean): ElementContent & Offsets {
    const start = place
    if (typeof node === 'string') {
      place += node.length
      return {type: 'text', value: node, start, end: place}
    }
    const [tagName, attributes, ...children]: unknown[] = Array.isArray(node) ? node : []
    if (typeof tagName !== 'string' || !isRecord(attributes)) throw new LangspellError('The page is not a snapshot')
    if (tagName === commentName) return {type: 'comment', value: String(attributes.data)}
    assertDepth(depth)
    place++
    const isSvg = inSvg || tagName === 'svg'
    const properties = toProperties(
      Object.entries(attributes).map(([name, value]) => ({name, value: String(value)})),
      isSvg
    )
    const element: Element = {
      type: 'element',
      tagName,
      properties,
      children: children.map((child) => toNode(child, depth + 1, isSvg && tagName !== 'foreignObject'))
    }
    return {...element, start}
  }

  return {type: 'root', children: [toNode(snapshot, 1, false)]}
}
