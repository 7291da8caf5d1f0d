import {assertDepth} from '../../documents/limits.ts'
import {lazy} from '../../support/lazy.ts'
import {asHole, entities, placed} from '../../text/placed-text.ts'
import {doubtful, stringsIn, unread} from '../reading/guess.ts'
import {Markup} from '../reading/markup.ts'
import {readTags} from '../reading/tags.ts'
import {withoutTemplateTags} from '../reading/template-tags.ts'
import {hole, type Reader, type SourceText, seam} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {type Node, parseMarkdown, rewritten} from './markdown/parse.ts'
import {readStatements} from './script.ts'

export const linkLabel = 'it is the label of a link'
const mayBeCode = 'it may be code'
/** What is left of a code span, link or tag that this parser does not accept, and a host's may. */
const brokenSyntax = /`|\]\(|\{[{%]|[}%]\}|<[%?]|[%?]>|=\{/
/** Hosts that read Markdown inside HTML take these for code and addresses. */
const markdownInHtml = /(`+)[^`]+\1|(?<=\])\([^()\s]+\)/g

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase()
const blank = (text: string): string => ' '.repeat(text.length)

function withoutCode(text: string): string {
  return rewritten(text, parseMarkdown(text), {
    FencedCode: blank,
    CodeBlock: blank,
    InlineCode: blank,
    Role: blank,
    Doubtful: blank
  })
}

/** A formula that has words and none of TeX's commands may be prose between two dollar signs. */
export function mayBeProse(formula: string): boolean {
  return /(?<![\\\p{L}])\p{L}{2,}\s+\p{L}{3,}/u.test(formula.replace(/\{[^{}]*\}/g, ''))
}

/** A block quote that opens with `[!NOTE]` or the like is an alert, in the author's own words. */
export function blockquoteTag(source: string, start: number): string {
  return /^>\s*\[!\w+\]/.test(source.slice(start, start + 40)) ? 'aside' : 'blockquote'
}

function withDoubt(sourceText: SourceText): SourceText {
  const isBroken = !sourceText.objection && brokenSyntax.test(sourceText.text)
  if (isBroken) return {...sourceText, objection: mayBeCode}
  return sourceText.text.includes('[') ? {...sourceText, mayHaveLabels: true} : sourceText
}

const body: Reader = (text, context) => {
  const {masked, inside} = withoutTemplateTags(text, {
    kind: 'markdown',
    withoutCode: () => withoutCode(text),
    readInner: (inner) => body(inner, context).texts
  })
  const root = parseMarkdown(masked)
  const source = rewritten(masked, root, {
    HTMLBlock: (html) => (/^<(?:script|style)/i.test(html) ? html : html.replace(markdownInHtml, asHole))
  })
  const markup = new Markup(source)
  const labels = lazy(
    () => new Set([...source.matchAll(/^[ \t>]*\[((?:[^\]\\]|\\.){1,999})\]:/gm)].map(([, label]) => labelKey(label!)))
  )

  function addAttribute(name: string, start: number, end: number, objection?: string): void {
    const {traits} = markup
    const own = {role: 'attribute', name, isHeading: false, ...(objection && {objection})} as const
    if (traits) markup.add({...placed(source, start, end, entities), ...traits, ...own})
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
    const {from, to} = node
    const [opening, closing, target] = node.getChildren('LinkMark') as [Node, Node?, Node?]
    if (!closing) return void markup.put(hole, from, to)
    const [label, title] = [node.getChild('LinkLabel'), node.getChild('LinkTitle')]
    const isOwnLabel = !target && (!label || label.to - label.from === 2)
    const isDefined = (start: number, end: number): boolean => labels().has(labelKey(source.slice(start, end)))
    if (node.name === 'Image') {
      markup.put(` ${hole} `, from, to)
      addAttribute('alt', opening.to, closing.from, isOwnLabel ? linkLabel : undefined)
    } else if (!isOwnLabel || isDefined(opening.to, closing.from)) {
      markup.open('a', from, [], isOwnLabel ? {objection: linkLabel} : undefined)
      readInline(node, depth, opening.to, closing.from)
      markup.close('a', to)
      if (label && !isDefined(label.from + 1, label.to - 1))
        markup.add({...doubtful(source, label.from, label.to, linkLabel), role: 'value'})
    } else {
      // Readers see the brackets, as in "[sic]", unless another file defines the label.
      markup.text(opening.from, opening.to)
      readInline(node, depth, opening.to, closing.from)
      markup.text(closing.from, to)
    }
    if (title) addAttribute('title', title.from + 1, title.to - 1)
  }

  /** Of `[[a|b]]`, most hosts show `b` and some `a`, and with no bar the text names a page. */
  function readWikiLink(node: Node): void {
    const {from, to} = node
    const [start, end] = [node.firstChild?.from ?? from + 2, to - 2]
    const isShown = node.firstChild || /^[\p{L}\d][\p{L}\d',-]*(?: [\p{L}\d',-]+)+$/u.test(source.slice(start, end))
    markup.put(hole, from, to)
    const {traits} = markup
    const objection = 'it may name the page that a link leads to'
    if (traits) markup.add({...placed(source, start, end), ...traits, ...(!isShown && {status: 'possible'}), objection})
  }

  function readBlockquote(node: Node, depth: number): void {
    const tagName = blockquoteTag(source, node.from)
    markup.open(tagName, node.from)
    for (let child = node.firstChild; child; child = child.nextSibling) visit(child, depth + 1)
    markup.close(tagName, node.to)
  }

  function readFence(node: Node): void {
    const {from, to} = node
    const [opening, closing] = node.getChildren('CodeMark') as [Node, Node?]
    const start = node.getChild('CodeText')?.from ?? to
    markup.code(from, to)
    if (!closing) markup.add(unread(source, start, to, 'a code fence is not closed'))
    // A fence that opens inside another shows that the one before it closed too early or too late.
    else if (new RegExp(`^[ \\t>]*${source.slice(from, opening.to)} ?\\w`, 'm').test(source.slice(start, closing.from)))
      markup.add(doubtful(source, start, closing.from, mayBeCode))
  }

  function visit(node: Node, depth: number): void {
    assertDepth(depth)
    const {name, from, to} = node
    if (/^(?:Paragraph|TableCell|Task|Title)$|Heading/.test(name)) {
      const tagName = name.includes('Heading') ? 'h2' : 'section'
      markup.open(tagName, from)
      readInline(node, depth)
      markup.close(tagName, to)
    } else if (/^(?:Emphasis|StrongEmphasis|Strikethrough|Group)$/.test(name)) readInline(node, depth)
    else if (name === 'Link' || name === 'Image') readLink(node, depth)
    else if (name === 'Blockquote') readBlockquote(node, depth)
    else if (name === 'WikiLink') readWikiLink(node)
    else if (name === 'Role' && node.firstChild) markup.text(node.firstChild.from, node.firstChild.to)
    else if (/^(?:HTML|Comment)/.test(name)) {
      readTags(markup, from, to, {onScript: (start, end) => readStatements(markup, start, end, context)})
      if (name.endsWith('Block')) markup.endText()
    } else if (name === 'Module') readStatements(markup, from, to, context)
    else if (name === 'Escape') markup.put(source[to - 1]!, from, to)
    else if (name === 'Entity') markup.text(from, to)
    else if (name === 'HardBreak') markup.put('\n', from, to)
    else if (/Mark(?:er)?$/.test(name)) markup.put(seam, from, to)
    else if (name === 'FencedCode') readFence(node)
    else if (/^(?:CodeBlock|Doubtful|ProcessingInstruction\w*)$/.test(name)) {
      markup.code(from, to)
      // Eleventy turns indented code off, and shows it as text.
      if (name === 'ProcessingInstructionBlock' && !source.slice(from, to).includes('?>'))
        markup.add(unread(source, from, to, '<? is not closed'))
      else if (markup.traits) markup.add(doubtful(source, from, to, mayBeCode))
    } else if (/^(?:InlineCode|URL|Autolink|Role|Formula|Syntax)$/.test(name)) {
      const written = source.slice(from, to)
      markup.put(hole, from, to)
      if (name === 'InlineCode' || name === 'Role') markup.code(from, to)
      if (name === 'Role') markup.add({...doubtful(source, from + written.indexOf('`'), to, mayBeCode), role: 'value'})
      else if (name === 'Syntax') markup.add(stringsIn(written, from, 'it is an argument'))
      else if (name === 'Formula' && mayBeProse(written)) markup.add(doubtful(source, from, to, 'it may be a formula'))
    } else if (name === 'LinkReference') {
      const title = node.getChild('LinkTitle')
      if (title) addAttribute('title', title.from + 1, title.to - 1)
    } else for (let child = node.firstChild; child; child = child.nextSibling) visit(child, depth + 1)
  }

  visit(root, 0)
  const reading = markup.finish()
  return {...reading, texts: [...reading.texts.map(withDoubt), ...inside]}
}

export const markdown: Reader = withFrontMatter(body)
