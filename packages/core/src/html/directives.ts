import type {Span} from '../support/line-index.ts'

export type Directive =
  {action: 'disable' | 'enable' | 'disable-line' | 'disable-next-line'} | {action: 'ignore'; words: string[]}

const prefix = String.raw`(?:langspell|cspell|spell-?checker)\s*::?\s*`
const pattern = new RegExp(
  String.raw`^\s*${prefix}(?:(disable(?:-line|-next(?:-line)?)?|enable)(?![\w-])|(?:ignore(?:-?words?)?|words?)(?![\w-])(.*))`,
  'is'
)

/** What a comment asks for, in langspell's words or in cspell's. */
export function directiveIn(comment: string): Directive | undefined {
  const [, written, words] = pattern.exec(comment) ?? []
  const action = written?.toLowerCase().replace(/-next$/, '-next-line')
  if (action) return {action} as Directive
  return words === undefined ? undefined : {action: 'ignore', words: words.split(/[\s,;]+/).filter(Boolean)}
}

/** How each kind of comment opens, and a pattern for its end. */
const commentSyntaxes: [opening: string, closing: RegExp][] = [
  ['<!--', /-->/],
  [String.raw`/\*+`, /\*\//],
  [String.raw`\{#-?`, /-?#\}/],
  [String.raw`\{\{!(?:--)?`, /(?:--)?\}\}/],
  ['<%#', /-?%>/],
  [String.raw`\{%-?\s*comment\s*-?%\}`, /\{%/],
  [String.raw`\{%-?\s*#`, /-?%\}/],
  [String.raw`(?<!\S)(?://|#)`, /\n|$/]
]
const comments = new RegExp(
  `(?:${commentSyntaxes.map(([opening]) => `(${opening})`).join('|')})(?=\\s*${prefix})`,
  'gi'
)
const anyDirective = new RegExp(prefix, 'i')
const maxCommentLength = 20_000

export function mayHaveDirectives(text: string): boolean {
  return anyDirective.test(text)
}

/** The directives in a text's comments, in the syntax of HTML, JavaScript, YAML, TOML or a template language. */
export function directivesIn(text: string): (Directive & Span)[] {
  if (!mayHaveDirectives(text)) return []
  return [...text.matchAll(comments)].flatMap((match) => {
    const [, closing] = commentSyntaxes.find((_, index) => match[index + 1] !== undefined)!
    const from = match.index + match[0].length
    const rest = text.slice(from, from + maxCommentLength)
    const length = rest.search(closing)
    const directive = length === -1 ? undefined : directiveIn(rest.slice(0, length))
    return directive ? {...directive, start: match.index, end: from + length} : []
  })
}

/** The line that a directive turns off, if it is for one line. Formatters put blank lines after a comment, so those are passed. */
export function disabledLine({action, start, end}: Directive & Span, text: string): Span | undefined {
  const endOfLine = (from: number): number => text.indexOf('\n', from) + 1 || text.length
  if (action === 'disable-line') return {start: text.lastIndexOf('\n', start) + 1, end: endOfLine(end)}
  if (action !== 'disable-next-line') return undefined
  const ink = /\S/g
  ink.lastIndex = endOfLine(end)
  const next = ink.exec(text)?.index ?? text.length
  return {start: next, end: endOfLine(next)}
}
