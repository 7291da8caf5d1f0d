import type {MarkdownParser} from '@lezer/markdown'
import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {lazy} from '../../support/lazy.ts'
import {asHole, entities, placed} from '../../text/placed-text.ts'
import {Markup} from '../reading/markup.ts'
import {readTags} from '../reading/tags.ts'
import {hole, type Reader, seam} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {readStatements} from './script.ts'
import {withoutTemplateTags} from './template.ts'

type Node = ReturnType<MarkdownParser['parse']>['topNode']

/** Lezer's parser follows CommonMark as micromark does, and is ten times as fast. */
const parser = lazy(() => {
  const {parser, GFM} = load<typeof import('@lezer/markdown')>('@lezer/markdown')
  return parser.configure(GFM)
})

/** What hosts add to Markdown: wiki links, footnote marks, attributes, emoji codes, alerts and the names of containers. */
export const extensions: RegExp =
  /\[\[[^\]\n]+\]\]|\[\^[^\]\s]+\]:?|\{[#.:][^}\n]*\}|(?<![\w:]):[a-z][\w+-]*:(?![\w:])|\[![A-Za-z]+\]|^[ \t]*(?::{3,}|!{3}) ?[\w-]+/gm
export const linkLabel = 'it is the label of a link'

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase()

const body: Reader = (text, context) => {
  const {masked, inside} = withoutTemplateTags(text, context, true)
  // Lezer knows only one kind of line end.
  const source = masked.replace(extensions, asHole).replaceAll('\r\n', ' \n').replaceAll('\r', '\n')
  const markup = new Markup(source)
  const root = parser().parse(source).topNode
  const labels = lazy(
    () => new Set([...source.matchAll(/^[ \t>]*\[([^\]]+)\]:/gm)].map(([, label]) => labelKey(label!)))
  )

  function addAttribute(name: string, start: number, end: number): void {
    const {traits} = markup
    if (traits)
      markup.add({...placed(source, start, end, entities), ...traits, role: 'attribute', name, isHeading: false})
  }

  /** Reads a node's children, and as text what lies between them. */
  function readInline(node: Node, depth: number, from = node.from, to = node.to): void {
    let at = from
    for (let child = node.firstChild; child && child.to <= to; child = child.nextSibling) {
      if (child.from < from) continue
      markup.text(at, child.from)
      visit(child, depth + 1)
      at = child.to
    }
    markup.text(at, to)
  }

  function readLink(node: Node, depth: number): void {
    const [opening, closing, target] = node.getChildren('LinkMark') as [Node, Node?, Node?]
    if (!closing) return void markup.put(hole, node.from, node.to)
    const [label, title] = [node.getChild('LinkLabel'), node.getChild('LinkTitle')]
    const isOwnLabel = !target && (!label || label.to - label.from === 2)
    const isLink = !isOwnLabel || labels().has(labelKey(source.slice(opening.to, closing.from)))
    if (node.name === 'Image') {
      markup.put('\n', node.from, node.to)
      if (!isOwnLabel) addAttribute('alt', opening.to, closing.from)
    } else if (isLink) {
      markup.open('a', node.from, [], isOwnLabel ? {objection: linkLabel} : undefined)
      readInline(node, depth, opening.to, closing.from)
      markup.close('a', node.to)
    } else {
      markup.text(opening.from, opening.to)
      readInline(node, depth, opening.to, closing.from)
      markup.text(closing.from, node.to)
    }
    if (title) addAttribute('title', title.from + 1, title.to - 1)
  }

  function visit(node: Node, depth: number): void {
    assertDepth(depth)
    const {name, from, to} = node
    if (/^(?:Paragraph|TableCell|Task)$|Heading/.test(name)) {
      const tagName = name.includes('Heading') ? 'h2' : 'section'
      markup.open(tagName, from)
      readInline(node, depth)
      markup.close(tagName, to)
    } else if (/^(?:Emphasis|StrongEmphasis|Strikethrough)$/.test(name)) readInline(node, depth)
    else if (name === 'Link' || name === 'Image') readLink(node, depth)
    else if (/^(?:HTML|Comment)/.test(name)) {
      readTags(markup, from, to, {onScript: (start, end) => readStatements(markup, start, end, context)})
      if (name.endsWith('Block')) markup.endText()
    } else if (name === 'Escape') markup.put(source[to - 1]!, from, to)
    else if (name === 'Entity') markup.text(from, to)
    else if (name === 'HardBreak') markup.put('\n', from, to)
    else if (/Mark(?:er)?$/.test(name)) markup.put(seam, from, to)
    else if (/^(?:InlineCode|URL|Autolink|FencedCode|CodeBlock)$/.test(name)) {
      if (name.includes('Code')) markup.code(from, to)
      // Eleventy turns indented code off, and shows it as text.
      if (name === 'CodeBlock')
        markup.add({
          ...placed(source, from, to),
          role: 'text',
          isDoubtful: true,
          objection: 'it is indented as code is'
        })
      else if (name !== 'FencedCode') markup.put(hole, from, to)
    } else if (name === 'LinkReference') {
      const title = node.getChild('LinkTitle')
      if (title) addAttribute('title', title.from + 1, title.to - 1)
    } else for (let child = node.firstChild; child; child = child.nextSibling) visit(child, depth + 1)
  }

  visit(root, 0)
  markup.add(...inside)
  return markup.finish()
}

export const markdown: Reader = withFrontMatter(body)
