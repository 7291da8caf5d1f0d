import type {ParserOptions} from '@babel/parser'
import {load} from '../../support/assets.ts'
import {Markup} from '../reading/markup.ts'
import {type Node, readSyntaxTree, type Use} from '../reading/syntax-tree.ts'
import {type ReadContext, type Reader, SyntaxFault} from '../source-text.ts'

/** Parses a stretch of a file, and gives nodes with their places in the file. */
function parse(code: string, startIndex: number, as: 'parse' | 'parseExpression', hasJsx: boolean): Node {
  const options: ParserOptions = {
    sourceType: 'unambiguous',
    startIndex,
    startColumn: 0,
    attachComment: false,
    plugins: ['typescript', 'decorators', ...(hasJsx ? ['jsx' as const] : [])],
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    allowUndeclaredExports: true
  }
  try {
    return load<typeof import('@babel/parser')>('@babel/parser')[as](code, options) as unknown as Node
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new SyntaxFault(error.message, (error as {loc?: {index: number}}).loc?.index ?? startIndex)
  }
}

/** Reads code inside another format. What Babel cannot parse there is no prose, and the host's to complain of. */
function readInside(markup: Markup, context: ReadContext, use: Use, parseAs: (hasJsx: boolean) => Node): void {
  for (const hasJsx of [true, false]) {
    try {
      readSyntaxTree(parseAs(hasJsx), markup, context, use)
      return
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error
    }
  }
}

export function readStatements(markup: Markup, start: number, end: number, context: ReadContext): void {
  const code = markup.source.slice(start, end)
  // A script's text has no traits of the element that holds it.
  const own = new Markup(markup.source)
  if (/['"`<]/.test(code)) readInside(own, context, undefined, (hasJsx) => parse(code, start, 'parse', hasJsx))
  markup.add(...own.finish().texts)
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
  const comment = /^\s*\/\*([\s\S]*)\*\/\s*$/.exec(code)
  if (comment) markup.comment(comment[1]!)
  else if (/['"`<]/.test(code))
    readInside(markup, context, traits && {traits}, (hasJsx) => parse(code, start, 'parseExpression', hasJsx))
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
