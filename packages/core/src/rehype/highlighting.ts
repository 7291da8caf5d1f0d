// Highlighted code has a `<span>` for each of its words, which can be most of a page's tags, and none of it is checked.

const spanTag = '</?span(?: (?:class|style)="[^"<>]*")*>'
const attributes = String.raw`(?:\s(?:[^<>"']|"[^"<>]*"|'[^'<>]*')*)?`

/** In these, tags may be text, or be dropped. They are matched only so that what is inside them is left alone. */
const withoutTags = String.raw`<(textarea|select|title)\b[\s\S]*?(?:</\1|$)|="[^"<]*<[^"]*"|='[^'<]*<[^']*'`

/** Code that holds nothing but text and plain spans, and has no attribute that could turn its checking on. */
const highlighted = String.raw`<(pre|code)((?![^<>]*\b(?:spellcheck|translate))${attributes}>)((?:[^<]*${spanTag})+[^<]*)(?=</\2>)`

const pattern = new RegExp(`${withoutTags}|${highlighted}`, 'gi')

/** An end tag too many would close a span around the sample. */
function closesOnlyItsOwn(content: string): boolean {
  let depth = 0
  for (let at = content.indexOf('<'); at !== -1 && depth >= 0; at = content.indexOf('<', at + 1))
    depth += content[at + 1] === '/' ? -1 : 1
  return depth === 0
}

/**
 * A page without the spans in its code samples. Spaces in each sample's start tag make up for them, so all that is
 * outside the samples keeps its offset.
 */
export function withoutHighlighting(html: string): string {
  return html.replace(pattern, (match: string, _, name: string | undefined, restOfTag: string, content: string) => {
    if (name === undefined || !closesOnlyItsOwn(content)) return match
    const code = content.replace(/<[^>]*>/g, '')
    return `<${name}${' '.repeat(content.length - code.length)}${restOfTag}${code}`
  })
}
