import type {Expression, Pattern} from '@fluent/syntax'
import {load} from '../../support/assets.ts'
import {TextBuilder} from '../../text/placed-text.ts'
import {unread} from '../reading/guess.ts'
import {placeholderIn} from '../reading/message.ts'
import {readString} from '../reading/values.ts'
import {hole, type Reader, type SourceText, type TranslationEntry} from '../source-text.ts'

export const fluent: Reader = (text) => {
  const texts: SourceText[] = []

  function readExpression(node: Expression, entry: TranslationEntry): void {
    if (node.type === 'Placeable') readExpression(node.expression, entry)
    else if (node.type === 'SelectExpression') {
      readExpression(node.selector, entry)
      for (const {value} of node.variants) readPattern(value, entry)
    } else if (node.type === 'FunctionReference')
      for (const argument of node.arguments.positional) readExpression(argument, entry)
    // A term's variables are its own, and each language may give it others, such as a grammatical case.
    else if (node.type === 'VariableReference' && !entry.key.startsWith('-')) {
      const {start, end} = node.span!
      const line = text.slice(text.lastIndexOf('\n', start) + 1, start).replace(/^\s*[\w.-]+ *= */, '')
      const sentence = line + /.*/.exec(text.slice(start, end + 200))![0]
      entry.placeholders.push({
        name: node.id.name,
        start,
        end,
        ...placeholderIn(sentence, line.length, line.length + end - start)
      })
    }
  }

  function readPattern({elements}: Pattern, entry: TranslationEntry): void {
    const builder = new TextBuilder()
    for (const element of elements) {
      const {start, end} = element.span!
      if (element.type === 'TextElement') builder.copy(text, start, end)
      else {
        builder.put(hole, start, end)
        readExpression(element.expression, entry)
      }
    }
    texts.push(
      ...readString(builder.finish(), {role: 'value', name: entry.key, status: 'shown', objection: false, entry})
    )
  }

  for (const entry of load<typeof import('@fluent/syntax')>('@fluent/syntax').parse(text, {withSpans: true}).body) {
    if (entry.type === 'Junk') {
      const {start, end} = entry.span!
      texts.push(unread(text, start, end, entry.annotations[0]?.message ?? 'it is not an entry'))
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
