import type {Nodes} from 'mdast'
import type {MdxJsxAttribute} from 'mdast-util-mdx'
import {assertDepth, assertMdxSize} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {attempt} from '../../support/errors.ts'
import {asHole, characterReference, entities, escapes, placed} from '../../text/placed-text.ts'
import {doubtful, stringsIn} from '../reading/guess.ts'
import {type Attribute, Markup} from '../reading/markup.ts'
import {hole, type Reader, type SourceText, SyntaxFault} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {parseMarkdown, rewritten} from './markdown/parse.ts'
import {blockquoteTag, linkLabel, mayBeProse} from './markdown.ts'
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

/**
 * Plain MDX for a text with what hosts add to it, which MDX alone would take for broken expressions and tags: HTML's
 * comments, formulas, the anchors of headings, and the marks of containers. Code samples stay as they are.
 */
function withoutHostSyntax(text: string, doubts: SourceText[], hasFormulas: boolean): string {
  // In MDX, indentation makes no code, and tags hold Markdown. These changes move no other character.
  const asMarkdown = text.replace(/(\r?\n)([ \t]+)/g, '$2$1').replace(/<(?!!--)/g, '(')
  const asExpression = (html: string): string =>
    html.replace(/<!--([\s\S]*?)-->/g, (_, comment: string) => `{/* ${comment.replaceAll('*/', '* ')}*/}`)
  return rewritten(text, parseMarkdown(asMarkdown), {
    Comment: asExpression,
    CommentBlock: asExpression,
    Syntax(written, start) {
      if (written.startsWith('[^')) return written
      // Docusaurus takes the fences off an `mdx-code-block`.
      if (/^[`~]{3}/.test(written)) return written.replace(/\S/g, ' ')
      doubts.push(...stringsIn(written, start, 'it is an argument'))
      return written.replace(/\S/g, asHole)
    },
    Formula(written, start) {
      if (!hasFormulas) return written
      if (mayBeProse(written)) doubts.push(doubtful(text, start, start + written.length, 'it may be a formula'))
      return written.replace(/\S/g, asHole)
    }
  })
}

/** Its value is a string, or it is `spellCheck={false}`. */
function isLiteral({name, value}: MdxJsxAttribute): boolean {
  return typeof value === 'string' || (/^spellcheck$/i.test(name) && value?.value === 'false')
}

const body: Reader = (text, context) => {
  assertMdxSize(Buffer.byteLength(text))
  const doubts: SourceText[] = []
  const markup = new Markup(withoutHostSyntax(text, doubts, true))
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
    let tagName = node.type === 'blockquote' ? blockquoteTag(source, start) : tagNames[node.type]
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      tagName = node.name ?? ''
      const named = node.attributes.filter((each): each is MdxJsxAttribute => each.type === 'mdxJsxAttribute')
      markup.open(
        tagName,
        start,
        named.map((each) => (isLiteral(each) ? placeOfValue(each) : {name: each.name}))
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
    } else if (!('children' in node)) markup.put(node.type.startsWith('image') ? ` ${hole} ` : '\n', start, end)
    if (node.type === 'image' || node.type === 'imageReference') addAttribute('alt', node.alt, [start, end])
    if ('title' in node) addAttribute('title', node.title, [start, end])
    if ('children' in node) for (const child of node.children) visit(child, depth + 1)
    if (tagName !== undefined) markup.close(tagName, end)
  }

  // What looked like a formula may have been a part of a script.
  visit((source !== text && attempt(() => parse(source))) || parse(withoutHostSyntax(text, [], false)), 0)
  markup.add(doubts)
  return markup.finish()
}

export const mdx: Reader = withFrontMatter(body)
