import type {MarkdownParser} from '@lezer/markdown'
import {load} from '../../../support/assets.ts'
import {lazy} from '../../../support/lazy.ts'
import {blocks} from './blocks.ts'
import {inlines} from './inlines.ts'

export type Node = ReturnType<MarkdownParser['parse']>['topNode']

/** Lezer's parser follows CommonMark as micromark does, and is ten times as fast. */
const parser = lazy(() => {
  const {parser, GFM} = load<typeof import('@lezer/markdown')>('@lezer/markdown')
  return parser.configure([GFM, blocks, inlines])
})

export function parseMarkdown(text: string): Node {
  // Lezer knows only one kind of line end.
  return parser().parse(text.replaceAll('\r\n', ' \n')).topNode
}

/** A text with some nodes of its tree rewritten, each at its own length. */
export function rewritten(
  text: string,
  root: Node,
  by: Record<string, (written: string, start: number) => string>
): string {
  let result = ''
  root.cursor().iterate(({name, from, to}) => {
    if (!Object.hasOwn(by, name) || from < result.length) return true
    result += text.slice(result.length, from) + by[name]!(text.slice(from, to), from)
    return false
  })
  return result + text.slice(result.length)
}
