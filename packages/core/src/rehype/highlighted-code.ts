// The markup that colours a code sample is half of the elements in a technical manual, and only its text is needed.

/** Whether unchecked code stands in a sentence, or is a block by itself. */
export type CodeFlow = 'inline' | 'block'

const attributes = '(?: (?!spellcheck|translate)[a-z-]+="[^"<>]*")*'
const maxNesting = 4

/** Matches a row of properly closed elements, none of which turns checking on. */
function rowOf(names: string): RegExp {
  let content = ''
  for (let group = maxNesting; group > 0; group--)
    content = `(?:<(${names})${attributes}>[^<]*${content}</\\${group}>[^<]*){0,200}`
  return new RegExp(content, 'y')
}

const rows: Record<CodeFlow, RegExp> = {inline: rowOf('span'), block: rowOf('span|div|em|a|b|i')}

/** The row of highlighted code that starts at an offset, as it is written, or `''`. */
export function highlightedAt(html: string, start: number, flow: CodeFlow): string {
  const row = rows[flow]
  row.lastIndex = start
  const written = row.test(html) ? html.slice(start, row.lastIndex) : ''
  // Taking out a tag must not complete a character reference.
  return written.includes('&') && /&[#\w]*</.test(written) ? '' : written
}

/** The text of such a row. In code, the end of any element but a span ends a word. */
export function withoutTags(written: string, flow: CodeFlow): string {
  return (flow === 'block' ? written.replace(/<\/[^s][^>]*>/g, ' ') : written).replace(/<[^>]*>/g, '')
}
