import {blank, blankAround, gap, keepMatches, technicalName} from './masks.ts'

const attribute = /([^\s=<>"'\\]+)\s*=\s*\\?(?:"([^"]*?)\\?"|'([^']*)')/g
const tagOrCode =
  /<(code|pre|kbd|samp|tt|var|style)\b[^<>]*>[\s\S]*?(?:<\/\1\s*>|$)|<!--[\s\S]*?(?:-->|$)|<[/!]?[a-zA-Z](?:"[^"]*"|'[^']*'|[^<>"']){0,5000}>/gi
/** Attributes that hold prose. On a component, any property may. */
const proseName = /^(?:alt|title|placeholder|aria-label|value|content|label)$/i

function maskTag(tag: string): string {
  const isComponent = /^<(?:[A-Z]|\w+-)/.test(tag)
  if (!isComponent && !/(?:alt|title|placeholder|label|value|content)\s*=/i.test(tag)) return blank(tag)
  return keepMatches(tag, attribute, ({0: match, 1: name = '', 2: double, 3: single}) => {
    const value = double ?? single ?? ''
    const isProse =
      proseName.test(name) || (isComponent && !technicalName.test(name) && !/^[:@#]|^v-|^data-/.test(name))
    return isProse ? blankAround(match, match.search(/["']/) + 1, value) : blank(match)
  })
}

/** Blanks HTML tags, comments and code, and keeps the values of attributes that people read. */
export function maskTags(text: string): string {
  if (!text.includes('<')) return text
  return text
    .replace(tagOrCode, (match, code?: string) => (code || match[1] === '!' ? blank(match) : maskTag(match)))
    .replace(/[<>]/g, gap)
}
