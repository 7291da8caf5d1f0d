import path from 'node:path'
import {json, toml, yaml} from './data.ts'
import type {Format} from './difference.ts'
import {Embedded} from './difference.ts'
import {html} from './html.ts'
import {markdown} from './markdown.ts'
import {jsx, typescript} from './script.ts'

const placeholder = '\ufffc'
/** Blocks whose text is a key, a variable's value or code; then comments, tags and expressions; then wiki links. */
const templateSyntax =
  /\{%-?\s*(trans|blocktrans(?:late)?|capture|set(?![^%]*=)|filter|highlight|comment|schema|javascript|stylesheet)\b[\s\S]*?\{%-?\s*end\1\s*-?%\}|\{\{#(t|i18n)\b[\s\S]*?\{\{\/\2\}\}|\{#[\s\S]*?#\}|\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}|<%[\s\S]*?%>|<\?(?:php|=)[\s\S]*?(?:\?>|$)|\[\[[^\]\n]+\]\]/g
const frontMatter = /^(?:---|\+\+\+)(\w*)[ \t]*\r?\n([\s\S]*?\n)??(?:---|\+\+\+)[ \t]*(?:\r?\n|$)/

/** Takes out each outermost `{…}`, but for those of scripts, styles and code. Braces in its strings do not count. */
function withoutBraces(text: string): string {
  let [result, from, depth] = ['', 0, 0]
  const [outside, inside] = [
    /<(script|style)\b[\s\S]*?<\/\1\s*>|(`+)[^`][\s\S]*?\2|(?<!\\)\{/g,
    /"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`[^`]*`|[{}]/g
  ]
  for (let at = 0; ; ) {
    const pattern = depth === 0 ? outside : inside
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (!match) return depth === 0 ? result + text.slice(from) : result
    at = pattern.lastIndex
    if (match[0] === '{' && depth++ === 0) result += text.slice(from, match.index) + placeholder
    if (match[0] === '}' && --depth === 0) from = at
  }
}

interface Dialect {
  body: Format
  hasBraces?: boolean
  /** The front matter is a script, as in Astro. */
  hasScriptFront?: boolean
}

/** Front matter, and a body in which the template language is cut out, so that only plain text between tags is left. */
function template({body, hasBraces, hasScriptFront}: Dialect): Format {
  return {
    parse(text) {
      const [front = '', language = '', data = ''] = frontMatter.exec(text) ?? []
      const rest = text.slice(front.length)
      const plain = hasBraces
        ? withoutBraces(rest.replace(/^(?:import|export)\s[\s\S]*?(?:\r?\n\s*\r?\n|$(?![\s\S]))/gm, '\n'))
        : rest.replace(templateSyntax, placeholder)
      const isScript = hasScriptFront || /^(?:js|node|javascript)$/.test(language)
      const format = isScript ? jsx : front.startsWith('+') || language === 'toml' ? toml : yaml
      const head = isScript
        ? data.replace(/^\s*\{/, 'export default {')
        : data.replace(/(?<=[\w"'] ?)\{\{[\s\S]*?\}\}/g, placeholder)
      return [new Embedded(format, head), new Embedded(body, plain)]
    },
    objection: () => undefined
  }
}

const table: [extensions: string, format: Format][] = [
  ['md markdown mdoc', template({body: markdown})],
  ['mdx', template({body: markdown, hasBraces: true})],
  ['astro', template({body: html, hasBraces: true, hasScriptFront: true})],
  ['svelte', template({body: html, hasBraces: true})],
  [
    'html htm xhtml njk nunjucks liquid hbs handlebars mustache ejs erb webc vue vto twig jinja j2 php svg',
    template({body: html})
  ],
  ['js mjs cjs jsx tsx', jsx],
  ['ts mts cts', typescript],
  ['json jsonc', json],
  ['yml yaml', yaml],
  ['toml', toml]
]

export function formatOf(file: string): Format | undefined {
  const extension = path.extname(file).slice(1).toLowerCase()
  return table.find(([extensions]) => extensions.split(' ').includes(extension))?.[1]
}
