import {assertDepth} from '../../documents/limits.ts'
import {backslashes, TextBuilder} from '../../text/placed-text.ts'
import {hole, type ReadContext} from '../source-text.ts'
import type {Attribute, Markup} from './markup.ts'
import {readsAsText, translationKey} from './names.ts'
import {asArgument, isString, type Node, nameOf, type Use, useOf} from './string-use.ts'
import {readString, readValue} from './values.ts'

const skippedKeys = new Set(['loc', 'extra', 'comments', 'errors', 'tokens'])

/** Reads the strings and the JSX of a script, whose nodes have their places in the markup's source. */
export function readSyntaxTree(root: Node, markup: Markup, context: ReadContext, rootUse?: Use): void {
  const {source} = markup

  function readStringAs(builder: TextBuilder, use: Use): void {
    if (!use) return
    const value = builder.finish()
    const {lang, isOff, objection} = markup.traits ?? {}
    const status = readsAsText(value.text) ? 'shown' : 'possible'
    if ('traits' in use) markup.add(readString(value, use.traits))
    else if ('translatedBy' in use) {
      const key = use.translatedBy ?? value.text
      markup.add(readString(value, {role: 'value', lang, isOff, status, objection: translationKey, key}))
    } else if (context.isTranslation && !use.objection) markup.add(readValue(value, use.path, context))
    else {
      const why = objection === translationKey ? objection : use.objection
      const texts = readValue(value, use.path, {...context, isTranslation: false}, why)
      markup.add(texts.map((each) => ({lang, isOff, ...each, ...(each.status === 'shown' && {status})})))
    }
  }

  function readTemplate({quasis, expressions, start}: Node, use: Use, depth: number): void {
    const builder = new TextBuilder()
    let at = start + 1
    for (const [index, {value}] of (quasis as (Node & {value: {raw: string}})[]).entries()) {
      const inner = (expressions as Node[])[index]
      const end = inner ? source.lastIndexOf('${', inner.start) : at + rawLength(value.raw, at)
      builder.copy(source, at, end, backslashes)
      if (!inner) break
      at = source.indexOf('}', inner.end) + 1
      builder.put(hole, end, at)
      visit(inner, use && 'traits' in use ? use : asArgument, depth)
    }
    readStringAs(builder, use)
  }

  /** Parsers give a template's text with plain line ends. */
  function rawLength(raw: string, at: number): number {
    let length = 0
    for (let index = 0; index < raw.length; index++) length += source.startsWith('\r\n', at + length) ? 2 : 1
    return length
  }

  function readElement(node: Node, depth: number): void {
    const opening = node.openingElement as Node | undefined
    const name = nameOf(opening?.name)
    const written = ((opening?.attributes ?? []) as Node[]).filter(({type}) => type === 'JSXAttribute')
    const attributes = written.map(({name, value}): Attribute => {
      const literal = value as Node | null
      const isSwitch =
        nameOf(name) === 'spellCheck' && (literal?.expression as Node | undefined)?.type === 'BooleanLiteral'
      const hasValue = literal && (isString(literal) || isSwitch)
      return {name: nameOf(name), ...(hasValue && {start: literal.start + 1, end: literal.end - 1})}
    })
    // In `motion.div` and `Menu.item`, the last part does not make it an element of HTML.
    const tagName = (opening?.name as Node | undefined)?.property ? `.${name}` : name
    markup.open(tagName, node.start, attributes)
    for (const {name, value} of written) {
      if (!value || isString(value as Node)) continue
      const traits = markup.traitsOfAttribute(nameOf(name))
      visit(
        value as Node,
        traits ? {traits} : /^(?:class|style|key|id)/.test(nameOf(name)) ? undefined : asArgument,
        depth
      )
    }
    for (const child of node.children as Node[]) readChild(child, depth)
    markup.close(tagName, node.end)
  }

  function readChild(child: Node, depth: number): void {
    const inner = child.expression as Node | undefined
    if (child.type === 'JSXText') markup.text(child.start, child.end)
    else if (/^JSX(?:Element|Fragment)$/.test(child.type)) readElement(child, depth + 1)
    else if (inner && isString(inner)) markup.text(inner.start + 1, inner.end - 1, backslashes)
    else if (inner?.type !== 'JSXEmptyExpression' && !/Comment$/.test(child.type)) {
      markup.put(hole, child.start, child.end)
      visit(child, markup.traits && {traits: markup.traits}, depth)
    }
  }

  function visit(node: Node, use: Use, depth: number): void {
    assertDepth(depth)
    if (isString(node)) readStringAs(new TextBuilder().copy(source, node.start + 1, node.end - 1, backslashes), use)
    else if (node.type === 'TemplateLiteral') readTemplate(node, use, depth + 1)
    else if (/^JSX(?:Element|Fragment)$/.test(node.type)) {
      markup.endText()
      readElement(node, depth + 1)
      markup.endText()
    } else if (node.type === 'AstroRoot') {
      if (node.frontmatter) visit(node.frontmatter as Node, undefined, depth)
      for (const child of node.body as Node[]) readChild(child, depth)
    } else {
      for (const key in node) {
        const value = node[key]
        if (typeof value !== 'object' || value === null || skippedKeys.has(key)) continue
        for (const [index, child] of (Array.isArray(value) ? value : [value]).entries())
          if (typeof child?.type === 'string') visit(child, useOf(node, key, index, use), depth + 1)
      }
    }
  }

  visit(root, rootUse, 0)
}
