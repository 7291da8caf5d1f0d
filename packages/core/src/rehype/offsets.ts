import type {Element, Text} from 'hast'

/** Where a node is in its file. Our own parser sets these in place of `position`, which costs three objects a node. */
export interface Offsets {
  start?: number
  end?: number
}

export function startOf(node: Element | Text): number | undefined {
  return (node as Offsets).start ?? node.position?.start.offset
}

export function endOf(node: Text): number | undefined {
  return (node as Offsets).end ?? node.position?.end.offset
}
