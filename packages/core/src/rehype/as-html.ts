// In other people's pipelines, a tree has nodes that only later become HTML: those of MDX, and the `raw` ones of remark-rehype.
import type {Element, ElementContent, Nodes, Root} from 'hast'
import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {toProperties} from '../html/properties.ts'
import {shownName, technicalName} from '../sources/reading/names.ts'
import type {DocumentText} from '../text/block.ts'

type AnyNode = Pick<Nodes, 'position'> & {type: string; value?: unknown; children?: AnyNode[]}
/** What the page may show of a tree, and no reading of that tree can tell. */
export type Unread = Pick<DocumentText, 'unchecked' | 'unread'>

const htmlTypes = new Set(['root', 'element', 'text', 'comment', 'doctype'])
const severalWords = /\p{L}\S*\s+\S*\p{L}/u

function isHtml({type, children = []}: AnyNode): boolean {
  return htmlTypes.has(type) && children.every(isHtml)
}

function element(tagName: string, children: ElementContent[], {position}: AnyNode): Element {
  return {type: 'element', tagName, properties: {}, children, position}
}

/** A component is taken to show its children, and the props whose names say so, such as `title`. */
function fromJsx(node: MdxJsxFlowElement | MdxJsxTextElement, children: ElementContent[], rest: Unread): Element {
  const named = node.attributes.filter((each): each is MdxJsxAttribute => each.type === 'mdxJsxAttribute')
  const attributes = named.flatMap(({name, value}): [string, unknown][] => {
    const literal = typeof value === 'object' && value ? /^(?:true|false)$/.exec(value.value)?.[0] : (value ?? '')
    return literal === undefined ? [] : [[name === 'className' ? 'class' : name, literal]]
  })
  const isComponent = !/^[a-z][^.]*$/.test(node.name ?? '')
  const shown = named.flatMap((each) => {
    const {name, value, position} = each
    if (typeof value === 'object') countStrings(value?.value ?? '', rest)
    if (!isComponent || typeof value !== 'string' || technicalName.test(name)) return []
    if (shownName.test(name)) return element('div', [{type: 'text', value, position}], each)
    if (severalWords.test(value)) rest.unchecked.push({reason: 'maybe-code', text: value})
    return []
  })
  const tagName = isComponent ? (node.type === 'mdxJsxFlowElement' ? 'div' : 'span') : node.name!
  const properties = toProperties(attributes.filter(([name]) => !isComponent || !shownName.test(name)))
  return {...element(tagName, [...shown, ...children], node), properties}
}

function countStrings(code: string, rest: Unread): void {
  for (const [text] of code.matchAll(/"[^"\n]*"|'[^'\n]*'|`[^`]*`|>[^<>{}]+</g))
    if (severalWords.test(text)) rest.unchecked.push({reason: 'maybe-code', text})
}

/** An expression is a comment, a string, or something that only running it would show. */
function fromExpression(node: AnyNode, rest: Unread): ElementContent {
  const [code, {position}] = [String(node.value).trim(), node]
  if (/^\/\*.*\*\/$/s.test(code)) return {type: 'comment', value: code.slice(2, -2)}
  if (/^(?:"[^"\\]*"|'[^'\\]*')$/.test(code)) return {type: 'text', value: code.slice(1, -1), position}
  countStrings(code, rest)
  return element('embed', [], node)
}

function convert(node: AnyNode, rest: Unread): ElementContent[] {
  const {type, value} = node
  const children = node.children?.flatMap((child) => convert(child, rest))
  if (htmlTypes.has(type) || type === 'raw') return [{...node, ...(children && {children})} as ElementContent]
  if (type.startsWith('mdxJsx')) return [fromJsx(node as MdxJsxFlowElement, children!, rest)]
  if (type.startsWith('mdx')) return [fromExpression(node, rest)]
  if (typeof value === 'string' && /\p{L}/u.test(value)) {
    rest.unread.push({line: node.position?.start.line ?? 1, why: `a node of the type ${type} cannot be read`})
    rest.unchecked.push({reason: 'unreadable', text: value})
  }
  return children ?? []
}

/** A tree as its page will show it, with the same positions. That is a copy, unless the tree is all HTML already. */
export async function asHtmlTree(tree: Root, file: VFile, rest: Unread = {unchecked: [], unread: []}): Promise<Root> {
  if (isHtml(tree)) return tree
  const converted = convert(tree, rest)[0] as unknown as Root
  const rawSpans: NonNullable<AnyNode['position']>[] = []
  visit(converted as AnyNode, 'raw', ({position}: AnyNode) => void (position && rawSpans.push(position)))
  if (rawSpans.length === 0 && isHtml(converted)) return converted
  const parsed = (await import('hast-util-raw')).raw(converted, {file}) as Root
  // In a list or a quotation, a raw node lacks the marks that start its lines. So its text may be further on than it seems.
  const multiline = rawSpans.filter(({start, end}) => start.line < end.line && start.column > 1)
  visit(parsed, 'text', ({position}) => {
    const at = position?.start.offset ?? -1
    const whole = multiline.find(({start, end}) => start.offset! <= at && at < end.offset!)
    if (whole) position!.end = whole.end
  })
  return parsed
}
