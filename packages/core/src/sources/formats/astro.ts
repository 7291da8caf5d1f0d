import {assertDepth} from '../../documents/limits.ts'
import {compilerFor} from '../compilers.ts'
import {Markup} from '../reading/markup.ts'
import type {Node as SyntaxNode} from '../reading/string-use.ts'
import {readSyntaxTree} from '../reading/syntax-tree.ts'
import {hole, type ReadContext, type Reader, type Reading, SyntaxFault} from '../source-text.ts'
import {parseInside, readExpression, readStatements, textsOfScript} from './script.ts'
import {readWithoutCompiler} from './without-compiler.ts'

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
    } else find(node.value)
  }

  visit(root, 0)
  return markup.finish()
}

type Parse<Tree> = {parse(text: string): {ast: Tree; diagnostics: {severity: unknown; text: string}[]}}

const body: Reader = (text, context) => {
  const current = compilerFor<Parse<SyntaxNode>>(context, 'astro')
  const older = current ? undefined : compilerFor<Parse<Node>>(context, 'olderAstro')
  const {ast, diagnostics} = (current ?? older)?.parse(text) ?? {}
  const error = diagnostics?.find(({severity}) => severity === 1 || severity === 'error')
  if (error) throw new SyntaxFault(error.text, 0)
  if (!ast) return readWithoutCompiler(text, context, 1)
  if (older) return readNodes(ast as Node, text, context)
  const markup = new Markup(text)
  readSyntaxTree(ast as SyntaxNode, markup, context)
  return markup.finish()
}

/** Where the script's code is. Comments and text may stand before it, and a string in it may hold a fence too. */
function scriptOf(text: string): [start: number, end: number] | undefined {
  const opening = /<!--[\s\S]*?-->|\{\/\*[\s\S]*?\*\/\}|<[a-zA-Z>]|(?<=^[ \t]*|-->)---/gm
  const found = [...text.matchAll(opening)].find(([match]) => !/^(?:<!|\{)/.test(match))
  if (found?.[0] !== '---') return undefined
  const start = found.index + 3
  const fences = [/^[ \t]*---/gm, /---[ \t]*\r?$/gm].flatMap((pattern) =>
    [...text.slice(start).matchAll(pattern)].slice(0, 20).map(({index}) => start + index)
  )
  return [start, fences.find((end) => parseInside(text.slice(start, end), start, 'parse')) ?? fences[0] ?? text.length]
}

export const astro: Reader = (text, context) => {
  const script = scriptOf(text)
  if (!script) return body(text, context)
  const end = script[1] + (/^\s*---/.exec(text.slice(script[1]))?.[0].length ?? 0)
  const start = script[0] - 3
  const rest = body(text.slice(0, start) + '\n'.repeat(end - start) + text.slice(end), context)
  const head = textsOfScript(text, ...script, context).map((each) => ({...each, isFront: true}))
  return {...rest, texts: [...head, ...rest.texts]}
}
