import {assertDepth} from '../../documents/limits.ts'
import {compilerFor} from '../compilers.ts'
import {unread} from '../reading/guess.ts'
import {Markup} from '../reading/markup.ts'
import {readPart} from '../reading/part.ts'
import {hole, type ReadContext, type Reader, type Reading, type SourceText, SyntaxFault} from '../source-text.ts'
import {json} from './json.ts'
import {literal, readExpression, textsOfScript} from './script.ts'
import {type Block, blocksIn} from './vue-blocks.ts'
import {readWithoutCompiler} from './without-compiler.ts'
import {yaml} from './yaml.ts'

// The parts of Vue's compiler that are used here.
interface Located {
  loc: {start: {offset: number}; end: {offset: number}; source: string}
}
interface Node extends Located {
  type: number
  tag: string
  content: Located
  props: {name: string; rawName?: string; value?: Located; arg?: {content?: string}; exp?: Located}[]
  children: Node[]
}
interface Described extends Located {
  type: string
  attrs: Block['attributes']
  ast?: Node
}
interface Compiler {
  version?: string
  parse(
    text: string,
    options: object
  ): {
    errors: (Error & Partial<Located>)[]
    descriptor: {template?: Described; script?: Described; scriptSetup?: Described; customBlocks: Described[]}
  }
}
const types = {element: 1, text: 2, comment: 3, interpolation: 5}

const spanOf = ({loc}: Located): [number, number] => [loc.start.offset, loc.end.offset]

function readTemplate(root: Node, text: string, context: ReadContext): Reading {
  const markup = new Markup(text)
  const read = ({loc}: Located, attribute?: string): void =>
    readExpression(markup, loc.source, loc.start.offset, context, attribute)

  function visit(node: Node, depth: number): void {
    assertDepth(depth)
    const [start, end] = spanOf(node)
    if (node.type === types.text) markup.text(start, end)
    else if (node.type === types.comment) return
    else if (node.type === types.interpolation) {
      markup.put(hole, start, end)
      read(node.content)
    } else if (node.type === types.element) {
      const attributes = node.props.map(({name, rawName = name, value, arg}) => {
        const quote = /^["']/.test(value?.loc.source ?? '') ? 1 : 0
        return value
          ? {name, start: value.loc.start.offset + quote, end: value.loc.end.offset - quote}
          : {name: name === 'bind' ? (arg?.content ?? rawName) : rawName}
      })
      // Of two branches only one is shown.
      if (node.props.some(({name}) => name.startsWith('else'))) markup.endText()
      markup.open(node.tag, start, attributes)
      for (const {name, arg, exp} of node.props)
        if (exp)
          read(exp, name === 'text' || name === 'html' ? undefined : (name === 'bind' && arg?.content) || `v-${name}`)
      for (const child of node.children) visit(child, depth + 1)
      markup.close(node.tag, end)
    }
  }

  for (const node of root.children) visit(node, 0)
  return markup.finish()
}

/** The blocks of a file, and its template's tree, if the project has the compiler of Vue 3. */
function compile(text: string, context: ReadContext): {blocks: Block[]; root?: Node} | undefined {
  const compiler = compilerFor<Compiler>(context, 'vue')
  if (!compiler?.version?.startsWith('3.')) return undefined
  // In a production build it would drop comments, and give the text on both sides as one node that spans them.
  const templateParseOptions = {whitespace: 'preserve', comments: true}
  const {errors, descriptor} = compiler.parse(text, {sourceMap: false, templateParseOptions})
  const [error] = errors.filter(({loc}) => loc)
  if (error) throw new SyntaxFault(error.message, error.loc!.start.offset)
  const {template, script, scriptSetup, customBlocks} = descriptor
  const blocks = [template, script, scriptSetup, ...customBlocks].flatMap((block): Block | [] =>
    block ? {type: block.type, attributes: block.attrs, start: spanOf(block)[0], end: spanOf(block)[1]} : []
  )
  return {blocks, root: template?.ast}
}

/** vue-i18n's own block has a locale, or a key for each. */
function messagesOf(
  {attributes: {lang = '', locale}, start, end}: Block,
  text: string,
  context: ReadContext
): SourceText[] {
  const reader = /^ya?ml$/.test(lang) ? yaml : lang === 'json5' ? literal : json
  const texts = text.slice(start, end).trim()
    ? readPart(text, start, end, reader, {...context, isTranslation: true})
    : []
  return texts.map((each) => ({...each, lang: locale ?? each.name?.split('.', 1)[0]}))
}

export const vue: Reader = (text, context) => {
  const {blocks = blocksIn(text), root} = compile(text, context) ?? {}
  const readings = blocks.map((block): Reading => {
    const {
      type,
      attributes: {lang = 'html'},
      start,
      end
    } = block
    if (type === 'script') return {texts: textsOfScript(text, start, end, context)}
    if (type !== 'template') return {texts: type === 'i18n' ? messagesOf(block, text, context) : []}
    if (lang !== 'html')
      return {texts: [unread(text, start, end, `its template is in ${lang}, for which there is no reader`)]}
    return root
      ? readTemplate(root, text, context)
      : readWithoutCompiler(' '.repeat(start) + text.slice(start, end), context, 2)
  })
  return {...readings.find(({code}) => code !== undefined), texts: readings.flatMap(({texts}) => texts)}
}
