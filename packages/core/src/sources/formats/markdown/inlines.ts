// What hosts add to Markdown within a paragraph, as extensions of Lezer's parser.
import type {InlineContext, InlineParser, MarkdownConfig} from '@lezer/markdown'
import {lazyByObject} from '../../../support/lazy.ts'

/** A node for a pattern that starts with one of some signs. Its group `title`, if any, is text that is shown. */
function inline(type: string, signs: string, pattern: RegExp): InlineParser {
  const sticky = new RegExp(pattern, 'dy')
  const codes = [...signs].map((sign) => sign.charCodeAt(0))
  return {
    name: pattern.source,
    before: 'Escape',
    parse(cx, next, at) {
      if (!codes.includes(next)) return -1
      sticky.lastIndex = at - cx.offset
      const match = sticky.exec(cx.text)
      if (!match) return -1
      const title = match.indices!.groups?.title
      const children = title ? [cx.elt('Title', cx.offset + title[0], cx.offset + title[1])] : []
      return cx.addElement(cx.elt(type, at, at + match[0].length, children))
    }
  }
}

/** Two spaces may be a line break. */
const plainWords = /(?:[A-Za-zÀ-ÖØ-öø-ÿ]{1,40},? (?![ \n])){1,100}/y

/** Lezer asks some twenty parsers about each character. None can start in a row of plain words, so this steps over it. */
const skipping: InlineParser = {
  name: 'Skipping',
  before: 'Escape',
  parse(cx, _, at) {
    plainWords.lastIndex = at - cx.offset
    return plainWords.test(cx.text) ? cx.offset + plainWords.lastIndex : -1
  }
}

const groupSize = 1000
const groupsIn = lazyByObject((_: InlineContext) => ({count: 0}))

/** For each link, Lezer looks at all that its paragraph has so far, and a pasted log is one paragraph. So that is bundled. */
const grouping: InlineParser = {
  name: 'Grouping',
  before: 'Link',
  parse(cx, next) {
    const {length} = (cx as InlineContext & {parts: unknown[]}).parts
    if (next !== '['.charCodeAt(0) || length < groupSize || length < groupsIn(cx).count + groupSize) return -1
    const children = cx.takeContent(groupsIn(cx).count)
    if (children.length > 0) {
      cx.addElement(cx.elt('Group', children[0]!.from, children.at(-1)!.to, children))
      groupsIn(cx).count++
    }
    return -1
  }
}

export const inlines: MarkdownConfig = {
  defineNodes: ['Role', 'WikiLink', 'ScriptComment', 'Group'],
  parseInline: [
    skipping,
    grouping,
    // As in Pandoc, no space is inside the dollars and no digit after them, so two prices are no formula.
    inline(
      'Formula',
      '$',
      /\$\$[^$`]{1,4000}\$\$|(?<![\w$])\$(?![\s$]|\d[\w.,]* [a-z]{2})(?:[^$`\\]|\\.){1,400}(?<!\s)\$(?![\w$])/
    ),
    inline('Formula', '\\', /\\\((?=[^)]{0,200}[\\^_=])[^`]{1,1000}?\\\)/),
    // MyST's roles: a label of the interface, a link with a text of its own, and any other.
    inline('Role', '{', /\{(?:guilabel|menuselection|dfn|strong|emphasis|bdg(?:-(?!link|ref)\w+)*)\}`(?<title>[^`]+)`/),
    inline('Role', '{', /\{(?!math|code|samp|command|file|literal|raw|eval)[\w:+-]+\}`(?<title>[^`<]+?)\s*<[^`<>]+>`/),
    inline('Role', '{', /\{[\w:+-]+\}(`+)[^`]+\1/),
    inline('WikiLink', '[', /(?<!!)\[\[(?:[^[\]|`\n]+\|(?<title>[^[\]`\n]+)|[^[\]`\n]+)\]\](?![([])/),
    inline('ScriptComment', '{', /\{\/\*[\s\S]{0,4000}?\*\/\}/),
    // Embedded files, the marks of footnotes and alerts, and Pandoc's citations.
    inline(
      'Syntax',
      '![',
      /!\[\[[^[\]\n]+\]\]|\[\^[^\]\s]+\]|\[![A-Za-z]+\][+-]?|\[-?@[\w:.-]+(?:; ?@[\w:.-]+)*\](?![([])/
    ),
    // Lists of attributes, emoji codes and keys.
    inline('Syntax', '{', /\{(?::|[ \t]*(?:[#.][\w\u00c0-\uffff](?<!\.\d)|[\w-]+=(?![=>])))(?:[^{}`"\n]|"[^"\n]*")*\}/),
    inline('Syntax', ':+', /(?<![\w:]):[a-z][\w+-]*:(?![\w:])|(?<!\w)\+\+[\w-]+(?:\+[\w-]+)*\+\+/),
    // Marked and inserted text.
    inline('EmphasisMark', '=^', /(?<![\w=^])(?:==|\^\^)(?=\w)|(?<=\w)(?:==|\^\^)(?![\w=^])/)
  ]
}
