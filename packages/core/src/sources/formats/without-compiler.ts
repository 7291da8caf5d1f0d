import {asHole} from '../../text/placed-text.ts'
import {quoted, unread} from '../reading/guess.ts'
import {Markup} from '../reading/markup.ts'
import {type Inset, readTags} from '../reading/tags.ts'
import type {ReadContext, Reading} from '../source-text.ts'
import {readExpression, textsOfScript} from './script.ts'

type Span = [start: number, end: number]

/** Comments, and strings as in `{"<script>"}`, are matched so that they are passed over. */
const scriptOrStyle = new RegExp(
  `<!--[\\s\\S]*?-->|[{(=]\\s*(?:${quoted}|\`[^\`]*\`)|(<(script|style)(?=[\\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!/)>)([\\s\\S]*?)(?=</\\2\\s*>)`,
  'gi'
)
const outside = /<!--[\s\S]*?-->|\{/g
const inside = new RegExp(
  `${quoted}|\`[^\`]*\`|/\\*[\\s\\S]*?\\*/|(?<=\\s)//.*|(?<=[(,=]\\s*)/(?:[^/\\\\\\n]|\\\\.)+/|[{}]`,
  'g'
)
/** In Vue, braces mean nothing in an attribute's value, and that of a directive is an expression. */
const attributeValue = /(?==)(?<=\s[\w:.@#[\]-]+)=(?:"[^"]*"|'[^']*')/g

/** A component with spaces for the content of its scripts and styles, and where its scripts are. */
export function withoutScripts(text: string): {bare: string; scripts: Span[]} {
  const scripts: Span[] = []
  const bare = text.replace(scriptOrStyle, (match, opening?: string, name?: string, code = '', at = 0) => {
    if (name?.toLowerCase() === 'script') scripts.push([at + opening!.length, at + match.length])
    return opening ? opening + ' '.repeat(code.length) : match
  })
  return {bare, scripts}
}

/** Each outermost pair of braces. One that is not closed has no end. */
function bracesIn(text: string, opening: string): [start: number, end?: number][] {
  const spans: [number, number?][] = []
  for (let [at, depth] = [0, 0]; ; ) {
    const pattern = depth === 0 ? outside : inside
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (!match) return spans
    at = pattern.lastIndex
    if (match[0] === '{' && (depth > 0 || text.startsWith(opening, match.index)) && depth++ === 0)
      spans.push([match.index])
    if (match[0] === '}' && --depth === 0) spans.at(-1)![1] = at
  }
}

/** Reads a component without its compiler: the text between tags, and the expressions that Babel accepts as they are. */
export function readWithoutCompiler(text: string, context: ReadContext, braces: 1 | 2): Reading {
  const {bare, scripts} = withoutScripts(text)
  const directives =
    braces === 2
      ? [...bare.matchAll(attributeValue)].filter((match) =>
          /\s(?::|@|v-)\S*$/.test(bare.slice(Math.max(0, match.index - 100), match.index))
        )
      : []
  const spans = bracesIn(braces === 2 ? bare.replace(attributeValue, asHole) : bare, '{'.repeat(braces))
  let masked = ''
  for (const [start, end] of spans) masked += bare.slice(masked.length, start) + asHole(bare.slice(start, end))
  const markup = new Markup(masked + bare.slice(masked.length))
  const inset = (start: number, end: number): Inset => ({
    start,
    read: (attribute) =>
      markup.addShown(
        text,
        markup.traitsOfAttribute(attribute?.replace(/^(?:v-bind)?:|^v-(?:text|html)$/, '') || undefined),
        (own) => readExpression(own, text.slice(start, end), start, context)
      )
  })
  const insets = [
    ...spans.flatMap(([start, end]) => (end ? inset(start + braces, end - braces) : [])),
    ...directives.map(({0: value, index}) => inset(index + 2, index + value.length - 1))
  ].sort((a, b) => a.start - b.start)
  readTags(markup, Math.max(0, text.search(/\S/)), text.length, {insets})
  for (const [start, end] of spans) if (!end) markup.add(unread(bare, start, bare.length, 'a brace is not closed'))
  for (const [start, end] of scripts) markup.add(textsOfScript(text, start, end, context))
  return markup.finish()
}
