import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import type {Format, Step} from './difference.ts'
import {Embedded} from './difference.ts'
import {html} from './html.ts'

interface Node {
  type: string
  value?: unknown
  children?: Node[]
}

function withHtmlParsed(node: Node): Node {
  if (node.type === 'html') node.value = new Embedded(html, String(node.value))
  node.children?.forEach(withHtmlParsed)
  return node
}

export const markdown: Format = {
  parse: (text) => withHtmlParsed(fromMarkdown(text, {extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()]})),
  objection(trail, value) {
    const {node, key} = trail.at(-1)!
    const references = trail.flatMap((step) =>
      Array.isArray(step.node.children) ? (step.node.children as Step['node'][]) : []
    )
    // A change to a label undoes its link, so that more than one string differs.
    if (value !== '' && ((node.type === 'text' && key === 'value') || /^(?:alt|title)$/.test(key))) return undefined
    return references.some(({referenceType}) => referenceType)
      ? 'it is the label of a link'
      : 'it is code or an address'
  },
  ignoredKeys: new Set(['position'])
}
