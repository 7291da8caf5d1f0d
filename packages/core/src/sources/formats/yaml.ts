import type {Document, Scalar, YAMLError} from 'yaml'
import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {backslashes, type Escapes, escapes, type PlacedText, placed} from '../../text/placed-text.ts'
import {type KeyPath, readValue} from '../reading/values.ts'
import {type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

const doubledQuotes = escapes("''", () => "'")
/** Beside the usual ones, YAML has escapes for Unicode's line breaks, the no-break space, the bell and the escape key. */
const yamlEscapes: Escapes = {
  ...backslashes,
  decode: (match) => (/^\\[LPN_ae]$/.test(match) ? ' ' : backslashes.decode(match))
}

/** Folding only changes white space, so a scalar is read where it stands. */
function textOf(source: string, {type, range}: Scalar): PlacedText {
  const [start, end] = range!
  if (type === 'PLAIN') return placed(source, start, end)
  if (type?.startsWith('BLOCK')) return placed(source, source.indexOf('\n', start) + 1 || end, end)
  return placed(source, start + 1, end - 1, type === 'QUOTE_DOUBLE' ? yamlEscapes : doubledQuotes)
}

/** A quoted value, up to the end of its last line. */
const quotedValue =
  /(?<=^[ \t]*(?:- +)*(?:(?:[\w.-]+|"[^"\n]*"|'[^'\n]*'): +|- +))(?:"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')(?=[ \t]*(?:#.*)?\r?$)/gm

/** Ruby's parser, and others built on libyaml, let a quoted string go on without indentation. */
function withStringsOnOneLine(text: string): string {
  return text.replace(quotedValue, (string) => string.replace(/\\?\r?\n/g, (end) => ' '.repeat(end.length)))
}

export const yaml: Reader = (text, context) => {
  const {parseAllDocuments, isScalar, isMap, isSeq} = load<typeof import('yaml')>('yaml')
  const texts: SourceText[] = []

  function visit(node: unknown, path: KeyPath, inherited?: string): void {
    assertDepth(path.length)
    const objection = (node as Scalar | null)?.anchor ? 'it has an anchor, so its value is used twice' : inherited
    if (isMap(node)) for (const {key, value} of node.items) visit(value, [...path, String(key)], objection)
    else if (isSeq(node)) for (const [index, item] of node.items.entries()) visit(item, [...path, index], objection)
    else if (isScalar(node) && typeof node.value === 'string')
      texts.push(...readValue(textOf(text, node), path, context, objection))
  }

  const parse = (source: string): Document.Parsed[] =>
    parseAllDocuments(source, {logLevel: 'silent', uniqueKeys: false})
  const errorIn = (all: Document.Parsed[]): YAMLError | undefined => all.flatMap(({errors}) => errors)[0]
  let documents = parse(text)
  if (errorIn(documents)) documents = parse(withStringsOnOneLine(text))
  const error = errorIn(documents)
  if (error) throw new SyntaxFault(error.message, error.pos[0])
  for (const {contents} of documents) visit(contents, [])
  return {texts}
}
