import type {AST} from 'toml-eslint-parser'
import {load} from '../../support/assets.ts'
import {backslashes, placed} from '../../text/placed-text.ts'
import {type KeyPath, readValue} from '../reading/values.ts'
import {type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

export const toml: Reader = (text, context) => {
  const {parseTOML, ParseError} = load<typeof import('toml-eslint-parser')>('toml-eslint-parser')
  const texts: SourceText[] = []

  function visit(node: AST.TOMLNode, path: KeyPath): void {
    if (node.type === 'TOMLKeyValue')
      visit(node.value, [...path, ...node.key.keys.map((key) => ('name' in key ? key.name : key.value))])
    else if (node.type === 'TOMLArray')
      for (const [index, item] of node.elements.entries()) visit(item, [...path, index])
    else if ('body' in node)
      for (const item of node.body) visit(item, node.type === 'TOMLTable' ? node.resolvedKey : path)
    else if (node.type === 'TOMLValue' && node.kind === 'string') {
      const quotes = node.multiline ? 3 : 1
      const how = node.style === 'basic' ? backslashes : undefined
      texts.push(...readValue(placed(text, node.range[0] + quotes, node.range[1] - quotes, how), path, context))
    }
  }

  try {
    visit(parseTOML(text), [])
  } catch (error) {
    throw error instanceof ParseError ? new SyntaxFault(error.message, error.index) : error
  }
  return {texts}
}
