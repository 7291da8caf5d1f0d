import {maskData} from './data-mask.ts'
import {blank, blankAround} from './masks.ts'
import {maskScript} from './script-mask.ts'
import {maskTags} from './tag-mask.ts'

/** `braces` is for Astro, Svelte and MDX, where `{…}` is JavaScript. */
export interface Dialect {
  isMarkdown?: boolean
  braces?: boolean
  /** The front matter is a script, as in Astro. */
  scriptFront?: boolean
}

const frontMatter = /^((?:---|\+\+\+)(\w*)[ \t]*\r?\n)([\s\S]*?\n)(?:---|\+\+\+)/
const templateComment =
  /\{#[\s\S]*?#\}|\{\{!(?:--[\s\S]*?--|[\s\S]*?)\}\}|\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}|\{%-?\s*highlight\b[\s\S]*?endhighlight\s*-?%\}|<%#[\s\S]*?%>/g
const templateTag = /\{\{[\s\S]{0,2000}?\}\}|\{%[\s\S]{0,2000}?%\}|<%[\s\S]{0,2000}?%>|<\?php[\s\S]*?(?:\?>|$)/g
const script = /(<script\b[^<>]*>)([\s\S]*?)(?:<\/script\s*>|$)/gi

const fence = /^[ \t>]*(?:[-*+] +|\d+\. +)?(`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:^[ \t>]*\1[`~]*[ \t]*$|$(?![\s\S]))/gm
const inlineCode = /(?<![`\\])(`+)(?!`)(?:[^\n]|\n(?!\s*\n)){1,2000}?(?<!`)\1(?!`)/g
const linkTarget =
  /(?<=\])\((?:[^()\s]|\([^()\s]*\))*(?:\)|(?=\s+["']))|(?<=\])\[[^\]\n]*\]|^ {0,3}\[(?!\^)[^\]\n]+\]:\s*\S+|\[\^[^\]\n]+\]:?|\{[#.:][^}\n]*\}/gm

/** Four spaces after a blank line start code, unless they continue a list item or sit inside HTML. */
function withoutIndentedCode(text: string): string {
  let isNested = false
  let mayStart = true
  return text.replace(/.*(?:\r\n?|\n|$)/g, (line) => {
    const isIndented = /^(?: {4}|\t)/.test(line)
    if (/^[\s\0]*$/.test(line)) mayStart = true
    else if (isIndented && mayStart && !isNested) return blank(line)
    else {
      if (!isIndented && (mayStart || !isNested)) isNested = /^\s*(?:[-*+] |\d+[.)] |<|\[\^|:|!!!)|^ /.test(line)
      mayStart = false
    }
    return line
  })
}

function withoutMarkdownCode(text: string, {braces}: Dialect): string {
  const unfenced = text.replace(fence, blank)
  const prose = braces
    ? unfenced.replace(/^(?:import|export)\s[\s\S]*?(?=\r?\n\s*\r?\n|$(?![\s\S]))/gm, (code) => maskScript(code, true))
    : withoutIndentedCode(unfenced)
  return prose.replace(inlineCode, blank).replace(linkTarget, blank)
}

/** Masks each outermost `{…}` as JavaScript. */
function withBracesMasked(text: string): string {
  let masked = ''
  let depth = 0
  let start = 0
  for (const {0: brace, index} of text.matchAll(/(?<!\\)[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index
    else if (brace === '}' && depth > 0 && --depth === 0) {
      const name = /([\w:-]+)=$/.exec(text.slice(Math.max(0, start - 30), start))?.[0] ?? ''
      const code = maskScript(name + text.slice(start, index + 1), true).slice(name.length)
      // Quotes make the expression an attribute value like any other.
      masked += text.slice(masked.length, start) + (name ? `"${code.slice(1, -1).replaceAll('"', '\0')}"` : code)
    }
  }
  return masked + text.slice(masked.length)
}

/** Keeps the prose of HTML, Markdown, and the template languages that build on them. */
export function maskTemplate(text: string, dialect: Dialect): string {
  const [front = '', opening = '', format, data = ''] = frontMatter.exec(text) ?? []
  const isScript = dialect.scriptFront || /^(?:js|json|node|javascript)$/.test(format ?? '') || /^\s*\{/.test(data)
  const head = blankAround(
    front,
    opening.length,
    isScript ? maskScript(data) : maskData(data).replace(templateTag, blank)
  )

  let body = text.slice(front.length)
  if (dialect.isMarkdown) body = withoutMarkdownCode(body, dialect)
  body = body.replace(script, (match, open: string, code: string) =>
    blankAround(match, open.length, /ld\+json/.test(open) ? '' : maskScript(code))
  )
  body = dialect.braces
    ? withBracesMasked(body.replace(/<style\b[\s\S]*?<\/style\s*>/gi, blank))
    : body.replace(templateComment, blank).replace(templateTag, (tag) => maskScript(tag))
  return head + maskTags(body)
}
