import {assertDepth} from '../../documents/limits.ts'
import {Markup} from '../reading/markup.ts'
import {readSyntaxTree, type Node as SyntaxNode} from '../reading/syntax-tree.ts'
import {hole, type ReadContext, type Reader, type Reading, SyntaxFault} from '../source-text.ts'
import {compilerFor, readWithoutCompiler} from './compilers.ts'
import {withFrontMatter} from './front-matter.ts'
import {readExpression, readStatements, typescript} from './script.ts'

/** The parts that are used here of the tree that the compiler of Astro 5 and 6 gives. */
interface Node {
  type: string
  name: string
  value: string
  kind?: string
  attributes?: Node[]
  children?: Node[]
}

/** That compiler's offsets are often wrong, but its nodes hold their text as written, and come in order. */
function readNodes(root: Node, text: string, context: ReadContext): Reading {
  const markup = new Markup(text)
  let at = 0
  function find(written: string): [start: number, end: number] | undefined {
    const start = text.indexOf(written, at)
    if (start === -1) return undefined
    at = start + written.length
    return [start, at]
  }

  function readCode({children = []}: Node, depth: number): void {
    markup.put(hole, at, at)
    let [start, code] = [-1, '']
    for (const child of children) {
      const span = child.type === 'text' ? find(child.value) : undefined
      if (span && start === -1) start = span[0]
      if (span) code = code.padEnd(span[0] - start) + child.value
      else if (child.type !== 'text') {
        markup.endText()
        visit(child, depth + 1)
        markup.endText()
        if (!/0\s*$/.test(code)) code += '0'
      }
    }
    if (start !== -1) readExpression(markup, code, start, context)
  }

  function readElement({name, attributes = [], children = []}: Node, depth: number): void {
    // The parser makes up elements, such as a table's body.
    if (new RegExp(`^[^<]*(?:</[^>]*>[^<]*)*<${name.replace(/\W/g, '\\$&')}`).test(text.slice(at, at + 2000)))
      find(`<${name}`)
    const values = attributes.map(({name, value, kind}) => {
      find(name)
      const [start, end] = (value && find(value)) || []
      return {name, start, end, isCode: kind !== 'quoted'}
    })
    markup.open(
      name,
      at,
      values.map((value) => (value.isCode ? {name: value.name} : value))
    )
    for (const {name, start, end, isCode} of values)
      if (isCode && start !== undefined && text[start - 1] !== '`')
        readExpression(markup, text.slice(start, end), start, context, name)
    for (const child of children) {
      const span = name === 'script' && child.type === 'text' && find(child.value)
      if (span) readStatements(markup, ...span, context)
      else visit(child, depth + 1)
    }
    markup.close(name, at)
  }

  function visit(node: Node, depth: number): void {
    assertDepth(depth)
    if (node.type === 'expression') readCode(node, depth)
    else if (node.attributes) readElement(node, depth)
    else if (node.children) for (const child of node.children) visit(child, depth + 1)
    else if (node.type === 'text') {
      // Text must follow a tag or an expression, or else it was found inside something that the parser dropped.
      const [from, span] = [at, find(node.value)]
      if (
        span &&
        (span[0] === from ||
          /[>}]\s*$/.test(text.slice(from, span[0])) ||
          node.value.trim() === '' ||
          text.slice(from, span[0]).trim() === '')
      )
        markup.text(...span)
    } else if (find(node.value) && node.type === 'comment') markup.comment(node.value)
  }

  visit(root, 0)
  return markup.finish()
}

type Parse<Tree> = {parse(text: string): {ast: Tree; diagnostics: {severity: unknown; text: string}[]}}

const body: Reader = (text, context) => {
  const current = compilerFor<Parse<SyntaxNode>>(context, '@astrojs/compiler-rs', ['astro'])
  const older = current ? undefined : compilerFor<Parse<Node>>(context, '@astrojs/compiler/sync', ['astro'])
  const {ast, diagnostics} = (current ?? older)?.parse(text) ?? {}
  const error = diagnostics?.find(({severity}) => severity === 1 || severity === 'error')
  if (error) throw new SyntaxFault(error.text, 0)
  if (!ast) return readWithoutCompiler(text, context, 1)
  if (older) return readNodes(ast as Node, text, context)
  const markup = new Markup(text)
  readSyntaxTree(ast as SyntaxNode, markup, context)
  return markup.finish()
}

export const astro: Reader = withFrontMatter(body, typescript)
