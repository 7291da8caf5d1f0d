import {allMatches} from '../../support/collections.ts'
import type {Span} from '../../text/block.ts'
import type {TextRun} from '../../text/text-run.ts'
import type {SyntaxKind} from '../../types/kinds.ts'
import type {RuleCase} from '../rule.ts'

interface Syntax extends RuleCase {
  kind: SyntaxKind
  reason: string
  pattern: RegExp
  /** What a page's code samples have if it is about such things, and so may well name one in its prose. */
  topic: RegExp
  /** Its words are still words. */
  isProse?: boolean
}

export const syntaxCases: Syntax[] = [
  {
    kind: 'object',
    description: 'A script wrote an object as text.',
    examples: [{wrong: 'By [object Object]', word: '[object Object]'}, {right: 'You will see "[object Object]".'}],
    reason: 'an object was written as text',
    pattern: /\[object (?:Object|Promise|Undefined|Null|Module)\]/g,
    topic: /\[object |toString/
  },
  {
    kind: 'date',
    description: 'A script could not read a date.',
    examples: [{wrong: 'Written on Invalid Date', word: 'Invalid Date'}],
    reason: 'a date could not be read',
    pattern: /\bInvalid Date(?:Time)?\b/g,
    topic: /Invalid Date|\bDate[(.]/
  },
  {
    kind: 'value',
    description: 'A missing value stands by itself, in a title or as an amount.',
    examples: [{wrong: 'Only $NaN today', word: 'NaN'}, {right: 'The value is undefined until it is set.'}],
    reason: 'a value is missing',
    pattern:
      /(?<=^\s*|\s[|·•–—-]\s+)(?:undefined|NaN)(?=\s*$|\s+[|·•–—]\s)|(?<=[$€£]\s?)NaN\b|\bNaN(?=\s?[%€£]|[/.:-]NaN)(?:[/.:-]NaN)*/g,
    topic: /\b(?:undefined|NaN|nan|null)\b/
  },
  {
    kind: 'template',
    description: "A template's tag was not rendered.",
    examples: [{wrong: 'Dear {{ name }}, welcome', word: '{{ name }}'}],
    reason: 'a template was not rendered',
    pattern: /\{\{[{<%-]?\s*[#/.$]?[A-Za-z_][^{}\n]{0,120}\}\}\}?|\{%-?\s*[a-z][^{}\n]{0,200}%\}/g,
    topic: /\{\{|\{%/
  },
  {
    kind: 'markdown',
    description: "Markdown's bold or one of its links was not rendered.",
    examples: [{wrong: 'It is **very good** bread.', word: '**very good**'}],
    reason: 'Markdown was not rendered',
    pattern:
      /(?<![^\s("“])\*\*[\p{L}\d][^*\n]{0,120}[^\s*(,]\*\*(?![\p{L}\d*/])|(?<![\p{L}\d\])\\])!?\[[^[\]\n]{2,120}\]\((?:https?:\/\/|\.{0,2}\/|#)[^\s()]+\)/gu,
    topic: /\*\*[\p{L}][^*\n]*\*\*|\]\((?:https?:|[./#])/u,
    isProse: true
  }
]

const hint = /\[object |Invalid Date|undefined|NaN|\{[{%]|\*\*|\]\(/
/** Where a reference names a value, and does not lack one. */
const naming = /^(?:h[2-6]|th|dt|em|i|option)$/

function isMention({syntax, start, end}: Span & {syntax: Syntax}, run: TextRun): boolean {
  const [before, after] = [run.text.slice(Math.max(0, start - 60), start), run.text.slice(end, end + 60)]
  if (/["'“‘«„`] ?$/.test(before) && /^[.,]? ?["'”’»“`]/.test(after)) return true
  if (syntax.kind === 'value') return naming.test(run.segmentAt(start).tagName ?? '')
  return /\b(?:syntax|placeholders?|mustaches?|curly|braces|shortcodes?|interpolations?|markdown|returns?|prints?|errors?)\b/i.test(
    before + after
  )
}

export function findSyntax(run: TextRun): (Span & {syntax: Syntax})[] {
  if (!hint.test(run.text)) return []
  return syntaxCases
    .flatMap((syntax) =>
      allMatches(run.text, syntax.pattern).map(({0: match, index}) => ({
        syntax,
        start: index,
        end: index + match.length
      }))
    )
    .filter((found) => !isMention(found, run))
}

/** A page that a script renders in the browser has its template in its HTML. */
const renderedInBrowser =
  /\s(?:v-(?:cloak|if|for|model|bind|on|scope)|ng-(?:app|controller|cloak)|@click)\b|createApp\(|new Vue\(/

/** Whether a page explains a sort of syntax, by its code samples or by how it is rendered. */
export function isExpected({kind, topic}: Syntax, code: string, html: string): boolean {
  return topic.test(code) || (kind === 'template' && renderedInBrowser.test(html))
}
