import {assertDepth} from '../../documents/limits.ts'
import {asHole} from '../../text/placed-text.ts'
import {compilerFor} from '../compilers.ts'
import {Markup} from '../reading/markup.ts'
import {hole, type Reader, SyntaxFault} from '../source-text.ts'
import {readExpression, readStatements} from './script.ts'
import {readWithoutCompiler, withoutScripts} from './without-compiler.ts'

/** The parts that are used here of the tree that Svelte 4 and 5 both give. */
interface Node {
  type: string
  start: number
  end: number
  name?: string
  data?: string
  expression?: Node
  attributes?: (Node & {value?: Node[] | true})[]
  children?: Node[]
  else?: Node
  pending?: Node
  then?: Node
  catch?: Node
}

export const svelte: Reader = (text, context) => {
  const compiler = compilerFor<{parse(text: string): {html: Node}}>(context, 'svelte')
  if (!compiler) return readWithoutCompiler(text, context, 1)
  // Scripts and styles may be in a language that only a preprocessor knows.
  const {bare, scripts} = withoutScripts(text)
  let root: Node
  try {
    root = compiler.parse(bare).html
  } catch (error) {
    const {message, start} = error as Error & {start?: {character: number}}
    throw start ? new SyntaxFault(message, start.character) : error
  }

  const tags: Node[] = []
  const valuesOf = ({attributes = []}: Node): {name: string; parts: Node[]}[] =>
    attributes.flatMap(({type, name, value}) =>
      type === 'Attribute' ? {name: name!, parts: Array.isArray(value) ? value : []} : []
    )
  const branchesOf = (node: Node): Node[] =>
    [node.else, node.pending, node.then, node.catch].filter((each) => each != null)
  function findTagsInAttributes(node: Node, depth: number): void {
    assertDepth(depth)
    tags.push(...valuesOf(node).flatMap(({parts}) => parts.filter(({type}) => type !== 'Text')))
    for (const child of [...(node.children ?? []), ...branchesOf(node)]) findTagsInAttributes(child, depth + 1)
  }
  findTagsInAttributes(root, 0)
  let masked = ''
  for (const {start, end} of tags.sort((a, b) => a.start - b.start))
    masked += text.slice(masked.length, start) + asHole(text.slice(start, end))
  const markup = new Markup(masked + text.slice(masked.length))

  /** The attribute `:` stands for any place where an expression is not shown. */
  function readTag({expression}: Node, attribute?: string): void {
    const traits = markup.traitsOfAttribute(attribute)
    if (expression)
      markup.addShown(text, traits, (own) =>
        readExpression(own, text.slice(expression.start, expression.end), expression.start, context)
      )
  }

  function visit(node: Node): void {
    const {type, start, end, name = ''} = node
    if (type === 'Text') markup.text(start, end)
    else if (type === 'Comment') return
    else if (/(?:Mustache|Render)Tag$/.test(type)) {
      markup.put(hole, start, end)
      readTag(node)
    } else if (node.attributes) {
      const values = valuesOf(node)
      const actions = node.attributes.filter(({type}) => type === 'Action').map(({name}) => ({name: `use:${name}`}))
      markup.open(name, start, [
        ...values.map(({name, parts}) => ({name, start: parts[0]?.start, end: parts.at(-1)?.end})),
        ...actions
      ])
      for (const {name, parts} of values) for (const part of parts) readTag(part, name)
      for (const directive of node.attributes) readTag(directive, ':')
      node.children?.forEach(visit)
      markup.close(name, end)
    } else {
      markup.endText()
      readTag(node, ':')
      node.children?.forEach(visit)
      markup.endText()
      branchesOf(node).forEach(visit)
    }
  }

  visit(root)
  for (const [start, end] of scripts) readStatements(markup, start, end, context)
  return markup.finish()
}
