import {commentName, type OverlayFinding, type Snapshot} from '../../dev/protocol.ts'

/** Tools' own elements, and those whose text in a live page is code or unparsed markup. */
const leftOut = new Set(['langspell-overlay', 'vite-error-overlay', 'astro-dev-toolbar', 'script', 'style', 'noscript'])
/** Longer values are paths, styles and data. */
const maxAttributeLength = 2000

function isDirective(node: Node): node is Comment {
  return node instanceof Comment && /^\s*(?:langspell|cspell|spell-?checker)\s*:/i.test(node.data)
}

export interface PageSnapshot {
  page: Snapshot
  /** The words of a finding in the live page. For an attribute, its element. */
  rangeOf(finding: OverlayFinding): Range
}

export function takeSnapshot(): PageSnapshot {
  const nodes: (Element | Text)[] = []
  const starts: number[] = []
  let place = 0

  function read(node: Element | Text): Snapshot {
    nodes.push(node)
    starts.push(place)
    place += node instanceof Text ? node.length : 1
    if (node instanceof Text) return node.data
    const attributes = [...node.attributes].filter(
      ({name, value}) => name !== 'style' && value.length <= maxAttributeLength
    )
    const snapshot: Snapshot = [node.localName, Object.fromEntries(attributes.map(({name, value}) => [name, value]))]
    if (node.shadowRoot) {
      nodes.push(node)
      starts.push(place++)
      snapshot.push(['template', {shadowrootmode: 'open'}, ...readChildren(node.shadowRoot)])
    }
    return snapshot.concat(readChildren(node)) as Snapshot
  }

  function readComment({data}: Comment): Snapshot {
    return [commentName, {data}]
  }

  function readChildren(node: Node): Snapshot[] {
    const snapshot: Snapshot[] = []
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (isDirective(child)) snapshot.push(readComment(child))
      else if (child instanceof Text ? child.length > 0 : child instanceof Element && !leftOut.has(child.localName))
        snapshot.push(read(child as Element | Text))
    }
    return snapshot
  }

  function indexAt(position: number): number {
    let index = 0
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2)
      if (starts[index + step]! <= position) index += step
    return index
  }

  function rangeOf({start, end}: OverlayFinding): Range {
    const range = new Range()
    const [from, to] = [indexAt(start), indexAt(Math.max(start, end - 1))]
    const [first, last] = [nodes[from]!, nodes[to]!]
    if (first instanceof Text && last instanceof Text) {
      // The text may have changed since, in which case another check is on its way.
      range.setStart(first, Math.min(start - starts[from]!, first.length))
      range.setEnd(last, Math.min(end - starts[to]!, last.length))
    } else if (end > start) range.selectNodeContents(first)
    else range.setStart(first, 0)
    return range
  }

  const [name, attributes, ...children] = read(document.documentElement) as Exclude<Snapshot, string>
  const outside = [...document.childNodes].filter(isDirective).map(readComment)
  return {page: [name, attributes, ...outside, ...children], rangeOf}
}
