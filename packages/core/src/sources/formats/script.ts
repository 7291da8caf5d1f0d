import type {ParserOptions} from '@babel/parser'
import {load} from '../../support/assets.ts'
import {stringsIn} from '../reading/guess.ts'
import {Markup} from '../reading/markup.ts'
import type {Node} from '../reading/string-use.ts'
import {readSyntaxTree} from '../reading/syntax-tree.ts'
import {type ReadContext, type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

/** Parses a stretch of a file, and gives nodes with their places in the file. */
function parse(code: string, startIndex: number, as: 'parse' | 'parseExpression', hasJsx: boolean): Node {
  const options: ParserOptions = {
    sourceType: 'unambiguous',
    startIndex,
    startColumn: 0,
    attachComment: false,
    plugins: [
      'typescript',
      'decorators',
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'exportDefaultFrom',
      ...(hasJsx ? ['jsx' as const] : [])
    ],
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    allowUndeclaredExports: true,
    // Babel then lets pass what only a compiler minds, such as a name that is declared twice or a parameter's decorator.
    errorRecovery: true
  }
  try {
    return load<typeof import('@babel/parser')>('@babel/parser')[as](code, options) as unknown as Node
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new SyntaxFault(error.message, (error as {loc?: {index: number}}).loc?.index ?? startIndex)
  }
}

/** The tree of code inside another format, unless Babel cannot parse it. */
export function parseInside(code: string, start: number, as: 'parse' | 'parseExpression'): Node | undefined {
  for (const hasJsx of [true, false]) {
    try {
      return parse(code, start, as, hasJsx)
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error
    }
  }
  return undefined
}

const notParsed = 'it is in code that does not parse'

/** The texts of a script inside another format. They have no traits of the element that holds it. */
export function textsOfScript(source: string, start: number, end: number, context: ReadContext): SourceText[] {
  const code = source.slice(start, end)
  if (!/['"`<]/.test(code)) return []
  const [tree, own] = [parseInside(code, start, 'parse'), new Markup(source)]
  if (!tree) return stringsIn(code, start, notParsed)
  readSyntaxTree(tree, own, context)
  const {texts} = own.finish()
  if (!/\.(?:vue|svelte|astro|webc)$/i.test(context.file)) return texts
  return texts.map((each) => ({...each, objection: each.objection || "it is in a component's script"}))
}

export function readStatements(markup: Markup, start: number, end: number, context: ReadContext): void {
  markup.add(textsOfScript(markup.source, start, end, context))
}

/** Reads an expression that is shown where it stands, or that is the value of an attribute. */
export function readExpression(
  markup: Markup,
  code: string,
  start: number,
  context: ReadContext,
  attribute?: string
): void {
  const traits = markup.traitsOfAttribute(attribute)
  const isComment = /^\s*\/\*[\s\S]*\*\/\s*$/.test(code)
  if (!isComment && /['"`<]/.test(code)) {
    const tree = parseInside(code, start, 'parseExpression')
    if (tree) readSyntaxTree(tree, markup, context, traits && {traits})
    else markup.add(stringsIn(code, start, notParsed))
  }
}

function scriptReader(as: 'parse' | 'parseExpression', hasJsx: boolean): Reader {
  return (text, context) => {
    const markup = new Markup(text)
    readSyntaxTree(parse(text, 0, as, hasJsx), markup, context, {path: []})
    return markup.finish()
  }
}

export const jsx: Reader = scriptReader('parse', true)
export const typescript: Reader = scriptReader('parse', false)
/** A file that is one value, as JSON5 and some front matter are. */
export const literal: Reader = scriptReader('parseExpression', false)
