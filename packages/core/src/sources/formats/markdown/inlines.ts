// What hosts add to Markdown within a paragraph, as extensions of Lezer's parser.
import type {InlineParser, MarkdownConfig} from '@lezer/markdown'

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

export const inlines: MarkdownConfig = {
  defineNodes: ['Role', 'WikiLink', 'ScriptComment'],
  parseInline: [
    // As in Pandoc, no space is inside the dollars and no digit after them, so two prices are no formula.
    inline('Formula', '$', /\$\$[^$`]{1,4000}\$\$|(?<![\w$])\$(?![\s$])(?:[^$`\\]|\\.){1,400}(?<!\s)\$(?![\w$])/),
    inline('Formula', '\\', /\\\((?=[^)]{0,200}[\\^_=])[^`]{1,1000}?\\\)/),
    inline('Role', '{', /\{[\w:+-]+\}(`+)(?:(?<title>[^`<]+?)\s+<[^`<>]+>|[^`]+)\1/),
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
