import {assertDepth} from '../../documents/limits.ts'
import {embedded} from '../../text/placed-text.ts'
import {Markup} from '../reading/markup.ts'
import {hole, type Reader, type SourceText, SyntaxFault} from '../source-text.ts'
import {compilerFor, readWithoutCompiler} from './compilers.ts'
import {json} from './json.ts'
import {readExpression, readStatements} from './script.ts'
import {yaml} from './yaml.ts'

// The parts of Vue's compiler that are used here.
interface Located {
  loc: {start: {offset: number}; end: {offset: number}; source: string}
}
interface Node extends Located {
  type: number
  tag: string
  content: Located
  props: {name: string; value?: Located; arg?: {content?: string}; exp?: Located}[]
  children: Node[]
}
interface Block extends Located {
  type: string
  lang?: string
  attrs: {locale?: string}
  ast?: Node
}
interface Compiler {
  version?: string
  parse(
    text: string,
    options: object
  ): {
    errors: (Error & Partial<Located>)[]
    descriptor: {template?: Block; script?: Block; scriptSetup?: Block; customBlocks: Block[]}
  }
}
const types = {element: 1, text: 2, comment: 3, interpolation: 5}

const spanOf = ({loc}: Located): [number, number] => [loc.start.offset, loc.end.offset]

export const vue: Reader = (text, context) => {
  const compiler = compilerFor<Compiler>(context, 'vue/compiler-sfc', ['nuxt', 'vitepress'])
  if (!compiler?.version?.startsWith('3.')) return readWithoutCompiler(text, context, 2)
  // In a production build it would drop comments, and give the text on both sides as one node that spans them.
  const templateParseOptions = {whitespace: 'preserve', comments: true}
  const {errors, descriptor} = compiler.parse(text, {sourceMap: false, templateParseOptions})
  const [error] = errors.filter(({loc}) => loc)
  if (error) throw new SyntaxFault(error.message, error.loc!.start.offset)
  const {template, script, scriptSetup, customBlocks} = descriptor
  if (template?.lang && template.lang !== 'html')
    throw new SyntaxFault(`its template is in ${template.lang}, which cannot be read`, template.loc.start.offset)
  const markup = new Markup(text)
  const read = ({loc}: Located, attribute?: string): void =>
    readExpression(markup, loc.source, loc.start.offset, context, attribute)

  function visit(node: Node, depth: number): void {
    assertDepth(depth)
    const [start, end] = spanOf(node)
    if (node.type === types.text) markup.text(start, end)
    else if (node.type === types.comment) markup.comment(node.loc.source.slice(4, -3))
    else if (node.type === types.interpolation) {
      markup.put(hole, start, end)
      read(node.content)
    } else if (node.type === types.element) {
      const attributes = node.props.map(({name, value, arg}) => {
        const quote = /^["']/.test(value?.loc.source ?? '') ? 1 : 0
        return value
          ? {name, start: value.loc.start.offset + quote, end: value.loc.end.offset - quote}
          : {name: arg?.content ?? name}
      })
      // Of two branches only one is shown.
      if (node.props.some(({name}) => name.startsWith('else'))) markup.endText()
      markup.open(node.tag, start, attributes)
      for (const {name, arg, exp} of node.props)
        if (exp && (name === 'text' || name === 'html' || (name === 'bind' && arg?.content))) read(exp, arg?.content)
      for (const child of node.children) visit(child, depth + 1)
      markup.close(node.tag, end)
    }
  }

  /** vue-i18n's own block has a locale, or a key for each. */
  function messagesOf(block: Block): SourceText[] {
    const reader = /^ya?ml$/.test(block.lang ?? '') ? yaml : json
    return embedded(text, ...spanOf(block), (own) => reader(own, {...context, isTranslation: true}).texts).map(
      (sourceText) => ({...sourceText, lang: block.attrs.locale ?? sourceText.name!.split('.', 1)[0]})
    )
  }

  for (const node of template?.ast?.children ?? []) visit(node, 0)
  for (const block of [script, scriptSetup]) if (block) readStatements(markup, ...spanOf(block), context)
  markup.add(...customBlocks.filter(({type}) => type === 'i18n').flatMap(messagesOf))
  return markup.finish()
}
