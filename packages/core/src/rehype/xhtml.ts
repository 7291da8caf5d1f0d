// rehype-parse reads HTML, in which `<script/>` would swallow the rest of the page and CDATA is a comment.
import {escapeText} from 'entities/escape'
import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import {isVoid} from '../html/elements.ts'
import {lineIndex} from '../support/line-index.ts'
import {type PlacedText, TextBuilder} from '../text/placed-text.ts'

export function isXhtml(text: string, name: string): boolean {
  return (
    /\.xhtml$/i.test(name) ||
    /^\s*<\?xml|<html[^>]*\sxmlns\s*=\s*["']http:\/\/www\.w3\.org\/1999\/xhtml/i.test(text.slice(0, 2048))
  )
}

const attributes = `[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*`
const comment = String.raw`<!--[\s\S]*?(?:-->|$)`
const rawText = String.raw`<(script|style)\b${attributes}(?<!/)>[\s\S]*?(?:</\1|$)`
const cdata = String.raw`<!\[CDATA\[[\s\S]*?(?:\]\]>|$)`

/** Comments and scripts are matched only so that what is inside them is left alone. */
const xmlSyntax = new RegExp(`${comment}|${rawText}|${cdata}|<[a-z]${attributes}(?<=/)>`, 'gi')

/** The HTML that means what some XHTML does. */
export function asHtml(xhtml: string): PlacedText {
  const html = new TextBuilder()
  let from = 0
  function replace(start: number, end: number, text: string): void {
    html.copy(xhtml, from, start).put(text, start, end)
    from = end
  }
  for (const {0: match, index} of xhtml.matchAll(xmlSyntax)) {
    const end = index + match.length
    const name = /^<([a-z][^\s/>]*)/i.exec(match)?.[1]
    if (match.startsWith('<![CDATA[')) replace(index, end, escapeText(match.replace(/^<!\[CDATA\[|\]\]>$/g, '')))
    // Only the tag's end is replaced, so that the words in its attributes keep their places.
    else if (name && match.endsWith('/>') && !isVoid.test(name.toLowerCase())) replace(end - 2, end, `></${name}>`)
  }
  return html.copy(xhtml, from, xhtml.length).finish()
}

/** Moves the positions of a tree that was parsed from `html` to where they are in the XHTML. */
export function restorePositions(tree: Root, html: PlacedText, xhtml: string): void {
  const pointAt = lineIndex(xhtml)
  visit(tree, (node) => {
    if (node.type === 'element' && node.content) restorePositions(node.content, html, xhtml)
    if (!node.position) return
    const {start, end} = node.position
    node.position = {start: pointAt(html.startOf(start.offset!)), end: pointAt(html.endOf(end.offset! - 1))}
  })
}
