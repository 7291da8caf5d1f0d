import type {Nodes} from 'mdast'
import type {MdxJsxAttribute} from 'mdast-util-mdx'
import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {asHole, characterReference, entities, escapes, placed} from '../../text/placed-text.ts'
import {type Attribute, Markup} from '../reading/markup.ts'
import {hole, type Reader, SyntaxFault} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {extensions, linkLabel} from './markdown.ts'
import {readExpression, readStatements} from './script.ts'

/** A text node that runs over lines takes in the marks of the quotation around it. */
const inText = escapes(`${characterReference}|\\\\[!-/:-@[-\`{-~]|\\n[ \\t]*>[ \\t>]*`, (match) =>
  match[0] === '&' ? entities.decode(match) : match[0] === '\n' ? '\n' : match[1]!
)
const tagNames: Record<string, string> = {
  paragraph: 'section',
  tableCell: 'section',
  heading: 'h2',
  emphasis: 'span',
  strong: 'span',
  delete: 'span',
  link: 'a',
  linkReference: 'a'
}

function parse(text: string): Nodes {
  const {fromMarkdown} = load<typeof import('mdast-util-from-markdown')>('mdast-util-from-markdown')
  const {gfm} = load<typeof import('micromark-extension-gfm')>('micromark-extension-gfm')
  const {gfmFromMarkdown} = load<typeof import('mdast-util-gfm')>('mdast-util-gfm')
  const {mdxjs} = load<typeof import('micromark-extension-mdxjs')>('micromark-extension-mdxjs')
  const {mdxFromMarkdown} = load<typeof import('mdast-util-mdx')>('mdast-util-mdx')
  try {
    return fromMarkdown(text, {extensions: [gfm(), mdxjs()], mdastExtensions: [gfmFromMarkdown(), mdxFromMarkdown()]})
  } catch (error) {
    const {place, reason} = error as {place?: {offset?: number; start?: {offset: number}}; reason?: string}
    throw reason ? new SyntaxFault(reason, place?.offset ?? place?.start?.offset ?? 0) : error
  }
}

const spanOf = ({position}: Pick<Nodes, 'position'>): [number, number] => [
  position?.start.offset ?? 0,
  position?.end.offset ?? 0
]

const body: Reader = (text, context) => {
  const markup = new Markup(
    text.replace(extensions, (match) => (match[0] === '{' && match[1] !== '#' ? match : asHole(match)))
  )
  const {source} = markup

  function placeOfValue(attribute: MdxJsxAttribute): Required<Attribute> {
    const [start, end] = spanOf(attribute)
    return {name: attribute.name, start: start + source.slice(start, end).search(/["'{]/) + 1, end: end - 1}
  }

  function addAttribute(name: string, value: string | null | undefined, [start, end]: [number, number]): void {
    const at = value ? source.slice(start, end)[name === 'alt' ? 'indexOf' : 'lastIndexOf'](value) : -1
    if (at !== -1 && markup.traits)
      markup.add({...placed(source, start + at, start + at + value!.length), ...markup.traits, role: 'attribute', name})
  }

  function visit(node: Nodes, depth: number): void {
    assertDepth(depth)
    const [start, end] = spanOf(node)
    let tagName = tagNames[node.type]
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      tagName = node.name ?? ''
      const named = node.attributes.filter((each): each is MdxJsxAttribute => each.type === 'mdxJsxAttribute')
      markup.open(
        tagName,
        start,
        named.map((each) => (typeof each.value === 'string' ? placeOfValue(each) : {name: each.name}))
      )
      for (const value of named.filter((each) => each.value && typeof each.value === 'object').map(placeOfValue))
        readExpression(markup, source.slice(value.start, value.end), value.start, context, value.name)
    } else if (tagName) {
      const isLabel = node.type === 'linkReference' && node.referenceType !== 'full'
      markup.open(tagName, start, [], isLabel ? {objection: linkLabel} : undefined)
    } else if (node.type === 'text') markup.text(start, end, inText)
    else if (node.type === 'mdxjsEsm') readStatements(markup, start, end, context)
    else if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
      markup.put(hole, start, end)
      readExpression(markup, source.slice(start + 1, end - 1), start + 1, context)
    } else if (node.type === 'code' || node.type === 'inlineCode') {
      markup.put(hole, start, end)
      markup.code(start, end)
    } else if (!('children' in node)) markup.put('\n', start, end)
    if (node.type === 'image' || node.type === 'imageReference') addAttribute('alt', node.alt, [start, end])
    if ('title' in node) addAttribute('title', node.title, [start, end])
    if ('children' in node) for (const child of node.children) visit(child, depth + 1)
    if (tagName !== undefined) markup.close(tagName, end)
  }

  // Hosts let a heading name its anchor, which MDX alone would take for a broken expression.
  visit(parse(text.replace(/\{#[\w-]+\}/g, asHole)), 0)
  return markup.finish()
}

export const mdx: Reader = withFrontMatter(body)
