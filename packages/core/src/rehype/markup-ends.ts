// Where the stretches of HTML that hold no tags end, by the tokenizer rules of the HTML standard.

function search(pattern: RegExp, html: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(html)
}

const commentClose = /--!?>/g
const scriptMarks = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi

/** The offset after a comment, doctype or other `<!…>` or `<?…>` that starts at `start`. */
export function declarationEnd(html: string, start: number): number {
  if (!html.startsWith('<!--', start)) return html.indexOf('>', start) + 1 || html.length
  if (html.startsWith('>', start + 4)) return start + 5
  if (html.startsWith('->', start + 4)) return start + 6
  return search(commentClose, html, start + 4) ? commentClose.lastIndex : html.length
}

/** Inside `<!-- <script>`, the next `</script>` closes that inner script and not the element. */
function scriptEnd(html: string, from: number): number {
  let escapes = 0
  for (let mark = search(scriptMarks, html, from); mark; mark = scriptMarks.exec(html)) {
    if (mark[0] === '<!') escapes ||= 1
    else if (mark[0] === '-->') escapes = 0
    else if (mark[0][1] !== '/') escapes &&= 2
    else if (escapes === 2) escapes = 1
    else return mark.index
  }
  return html.length
}

/** The offset of the end tag of an element such as `<style>` or `<title>`. */
export function rawTextEnd(html: string, from: number, tagName: string): number {
  if (tagName === 'script') return scriptEnd(html, from)
  return search(new RegExp(`</${tagName}[\\t\\n\\f\\r />]`, 'gi'), html, from)?.index ?? html.length
}
