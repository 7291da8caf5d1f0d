// Nunjucks, Liquid, Handlebars, EJS, PHP and their like find their tags by delimiters. So does this, but nothing says
// that a file is a template at all, so a delimiter in a code sample or a comment cannot hide the text after it.
import {asHole, embedded} from '../../text/placed-text.ts'
import type {SourceText} from '../source-text.ts'
import {quoted, stringsIn} from './guess.ts'
import {translationKey} from './names.ts'

export interface TemplateOptions {
  kind: 'markdown' | 'html' | 'php'
  /** The text with spaces for the code that its own parser found. */
  withoutCode?(): string
  /** Reads what stands between a pair of tags, such as `{% capture %}` and its end. */
  readInner(text: string): SourceText[]
}

const delimiter = /\{[{%#]|<[%?]/
const opening = new RegExp(`(${delimiter.source})|<!--|<(?:script|style|pre|code)\\b`, 'gi')
const anything = String.raw`[\s\S]{0,50000}?`
const blocks = [
  String.raw`\{%-?\s*(?<block>trans|blocktrans(?:late)?|capture|set(?![^%]*=)|filter|highlight|codeblock|comment|schema|javascript|stylesheet)\b[^%]*%\}(?<inner>${anything})\{%-?\s*end\k<block>\s*-?%\}`,
  String.raw`\{\{#(?<helper>t|i18n)\b[^}]*\}\}(?<helped>${anything})\{\{/\k<helper>\}\}`
]
const hidden = [
  String.raw`\{\{!--${anything}--\}\}|\{\{![^}]*\}\}|\{#(?![\w-]+[^\n#}]*(?<!#)\})${anything}#\}|<%#${anything}%>`,
  String.raw`\{\{<\s*highlight\b${anything}\{\{<\s*/\s*highlight\s*>\}\}`
]
/** In these, a tag ends where the element does. */
const enclosed = new RegExp(`<!--${anything}-->|<(script|style|pre|code)\\b${anything}</\\1\\s*>`, 'iy')

function tagPattern(character: string, php = ''): RegExp {
  const upTo = (close: string, name: string): string =>
    `(?:(?=(?<${name}>${quoted}))\\k<${name}>|(?!${quoted})${character}){0,5000}?${close}`
  const tags = [
    `\\{\\{${upTo('\\}\\}\\}?', 'a')}`,
    `\\{%${upTo('%\\}', 'b')}`,
    `<%${upTo('%>', 'c')}`,
    php || `<\\?(?:php|=)${upTo('\\?>', 'd')}`
  ]
  return new RegExp([...blocks, `(?<hidden>${hidden.join('|')})`, ...tags].join('|'), 'y')
}

const patterns = {
  // There a tag ends with its paragraph, or at a code span.
  markdown: tagPattern('(?!\\n\\s*\\n)[^`]'),
  html: tagPattern('[\\s\\S]'),
  // A file of PHP need not close its last tag.
  php: tagPattern('[\\s\\S]', String.raw`<\?(?:php|=)(?:${quoted}|/\*[\s\S]*?\*/|(?!\?>)[\s\S])*(?:\?>)?`)
}

function textsIn(tag: RegExpExecArray, text: string, {readInner}: TemplateOptions): SourceText[] {
  const {block = '', inner, helped, hidden} = tag.groups!
  const content = helped ?? (/^(?:trans|block|capture|set|filter)/.test(block) ? inner : undefined)
  if (content === undefined)
    return block || hidden
      ? []
      : stringsIn(tag[0], tag.index, "it is in a template's expression, as an argument or a translation key is")
  const start = tag.index + tag[0].indexOf(helped === undefined ? '%}' : '}}') + 2
  const objection = helped || block.includes('trans') ? translationKey : 'it is the value of a variable or a filter'
  return embedded(text, start, start + content.length, readInner).map((each) =>
    each.status === 'unread' ? each : {...each, objection}
  )
}

/** A template with a hole for each tag, and the texts inside the tags. */
export function withoutTemplateTags(text: string, options: TemplateOptions): {masked: string; inside: SourceText[]} {
  const inside: SourceText[][] = []
  const pattern = patterns[options.kind]
  const bare = delimiter.test(text) ? (options.withoutCode?.() ?? text) : ''
  let [masked, elementEnd] = ['', 0]
  for (const {1: isTag, index} of bare.matchAll(opening)) {
    if (index < masked.length) continue
    enclosed.lastIndex = pattern.lastIndex = index
    if (!isTag) {
      if (index >= elementEnd && options.kind !== 'php' && enclosed.test(bare)) elementEnd = enclosed.lastIndex
      continue
    }
    const tag = pattern.exec(index < elementEnd ? text.slice(0, elementEnd) : text)
    if (!tag || bare[pattern.lastIndex - 1] !== text[pattern.lastIndex - 1]) continue
    masked += text.slice(masked.length, index) + asHole(tag[0])
    inside.push(textsIn(tag, text, options))
  }
  return {masked: masked + text.slice(masked.length), inside: inside.flat()}
}
