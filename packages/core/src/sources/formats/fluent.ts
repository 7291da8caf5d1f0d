import type {Expression, Pattern} from '@fluent/syntax'
import {load} from '../../support/assets.ts'
import {TextBuilder} from '../../text/placed-text.ts'
import {readString} from '../reading/values.ts'
import {hole, type Message, type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

export const fluent: Reader = (text) => {
  const texts: SourceText[] = []

  function readExpression(node: Expression, message: Message): void {
    if (node.type === 'Placeable') readExpression(node.expression, message)
    else if (node.type === 'SelectExpression') {
      readExpression(node.selector, message)
      for (const {value} of node.variants) readPattern(value, message)
    } else if (node.type === 'FunctionReference')
      for (const argument of node.arguments.positional) readExpression(argument, message)
    else if (node.type === 'VariableReference') {
      const {start, end} = node.span!
      message.placeholders.push({name: node.id.name, written: text.slice(start, end), start, end})
    }
  }

  function readPattern({elements}: Pattern, message: Message): void {
    const builder = new TextBuilder()
    for (const element of elements) {
      const {start, end} = element.span!
      if (element.type === 'TextElement') builder.copy(text, start, end)
      else {
        builder.put(hole, start, end)
        readExpression(element.expression, message)
      }
    }
    texts.push(...readString(builder.finish(), {role: 'value', name: message.key, isShown: true, message}))
  }

  for (const entry of load<typeof import('@fluent/syntax')>('@fluent/syntax').parse(text, {withSpans: true}).body) {
    if (entry.type === 'Junk') {
      const [{message, span} = {message: 'not an entry', span: entry.span}] = entry.annotations
      throw new SyntaxFault(message, span!.start)
    }
    if (entry.type !== 'Message' && entry.type !== 'Term') continue
    const key = (entry.type === 'Term' ? '-' : '') + entry.id.name
    if (entry.value) readPattern(entry.value, {key, placeholders: []})
    // A term's attributes are grammar, such as its gender, and are never shown.
    for (const {id, value} of entry.type === 'Term' ? [] : entry.attributes)
      if (!/^(?:accesskey|key|style)$/i.test(id.name)) readPattern(value, {key: `${key}.${id.name}`, placeholders: []})
  }
  return {texts}
}
