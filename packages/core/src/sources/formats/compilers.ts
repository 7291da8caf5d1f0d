import {createRequire} from 'node:module'
import {asHole} from '../../text/placed-text.ts'
import {Markup} from '../reading/markup.ts'
import {type Inset, readTags} from '../reading/tags.ts'
import type {ReadContext, Reading} from '../source-text.ts'
import {readExpression, readStatements} from './script.ts'

/** A compiler that the file's project has, itself or through one of some packages. */
export function compilerFor<Compiler>({file}: ReadContext, name: string, through: string[] = []): Compiler | undefined {
  for (const owner of [...through, undefined]) {
    try {
      const own = createRequire(file)
      return (owner ? createRequire(own.resolve(`${owner}/package.json`)) : own)(name)
    } catch {
      // Another way may lead to it.
    }
  }
  return undefined
}

const outside = /<(script|style)\b[\s\S]*?<\/\1\s*>|<!--[\s\S]*?-->|\{/g
const inside = /"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\d])'(?:[^'\\\n]|\\.)*'|`[^`]*`|[{}]/gu

/** Each outermost pair of braces, but for those of scripts and styles. One that is not closed takes the rest. */
function bracesIn(text: string): [start: number, end: number][] {
  const spans: [number, number][] = []
  for (let [at, depth] = [0, 0]; ; ) {
    const pattern = depth === 0 ? outside : inside
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (!match) return spans
    at = pattern.lastIndex
    if (match[0] === '{' && depth++ === 0) spans.push([match.index, text.length])
    if (match[0] === '}' && --depth === 0) spans.at(-1)![1] = at
  }
}

/** Reads a component without its compiler: the text between tags, and the expressions that Babel accepts as they are. */
export function readWithoutCompiler(text: string, context: ReadContext, braces: 1 | 2): Reading {
  const spans = bracesIn(text).filter(([start]) => braces === 1 || text[start + 1] === '{')
  let masked = ''
  for (const [start, end] of spans) masked += text.slice(masked.length, start) + asHole(text.slice(start, end))
  const markup = new Markup(masked + text.slice(masked.length))
  const insets = spans.map(
    ([start, end]): Inset => ({
      start,
      read: (attribute) =>
        markup.addShown(text, markup.traitsOfAttribute(attribute), (own) =>
          readExpression(own, text.slice(start + braces, end - braces), start + braces, context)
        )
    })
  )
  readTags(markup, 0, text.length, {insets, onScript: (start, end) => readStatements(markup, start, end, context)})
  return markup.finish()
}
