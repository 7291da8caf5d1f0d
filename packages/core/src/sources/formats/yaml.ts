import type {Scalar} from 'yaml'
import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {backslashes, escapes, type PlacedText, placed} from '../../text/placed-text.ts'
import {type KeyPath, readValue} from '../reading/values.ts'
import {type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

const doubledQuotes = escapes("''", () => "'")

/** Folding only changes white space, so a scalar is read where it stands. */
function textOf(source: string, {type, range}: Scalar): PlacedText {
  const [start, end] = range!
  if (type === 'PLAIN') return placed(source, start, end)
  if (type?.startsWith('BLOCK')) return placed(source, source.indexOf('\n', start) + 1 || end, end)
  return placed(source, start + 1, end - 1, type === 'QUOTE_DOUBLE' ? backslashes : doubledQuotes)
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

  for (const {errors, contents} of parseAllDocuments(text, {logLevel: 'silent', uniqueKeys: false})) {
    if (errors[0]) throw new SyntaxFault(errors[0].message, errors[0].pos[0])
    visit(contents, [])
  }
  return {texts}
}
