import {allMatches} from '../../support/collections.ts'
import {type Block, type Run, segmentAt} from '../../text/block.ts'
import type {Span} from '../../text/verdicts/judge-token.ts'

/** Template or program syntax that reached the reader. */
export interface Leftover extends Span {
  kind: keyof typeof kinds
}

interface Kind {
  reason: string
  pattern: RegExp
  /** What a page's code samples have if it is about such things, and so may well name one in its prose. */
  topic: RegExp
  /** Its words are still words. */
  isProse?: boolean
}

export const kinds = {
  object: {
    reason: 'an object was written as text',
    pattern: /\[object (?:Object|Promise|Undefined|Null|Module)\]/g,
    topic: /\[object |toString/
  },
  date: {reason: 'a date could not be read', pattern: /\bInvalid Date(?:Time)?\b/g, topic: /Invalid Date|\bDate[(.]/},
  value: {
    reason: 'a value is missing',
    pattern:
      /(?<=^\s*|\s[|·•–—-]\s+)(?:undefined|NaN)(?=\s*$|\s+[|·•–—]\s)|(?<=[$€£]\s?)NaN\b|\bNaN(?=\s?[%€£]|[/.:-]NaN)(?:[/.:-]NaN)*/g,
    topic: /\b(?:undefined|NaN|nan|null)\b/
  },
  template: {
    reason: 'a template was not rendered',
    pattern: /\{\{[{<%-]?\s*[#/.$]?[A-Za-z_][^{}\n]{0,120}\}\}\}?|\{%-?\s*[a-z][^{}\n]{0,200}%\}/g,
    topic: /\{\{|\{%/
  },
  markdown: {
    reason: 'Markdown was not rendered',
    pattern:
      /(?<![^\s("“])\*\*[\p{L}\d][^*\n]{0,120}[^\s*(,]\*\*(?![\p{L}\d*/])|(?<![\p{L}\d\])\\])!?\[[^[\]\n]{2,120}\]\((?:https?:\/\/|\.{0,2}\/|#)[^\s()]+\)/gu,
    topic: /\*\*[\p{L}][^*\n]*\*\*|\]\((?:https?:|[./#])/u,
    isProse: true
  }
} satisfies Record<string, Kind>

const hint = /\[object |Invalid Date|undefined|NaN|\{[{%]|\*\*|\]\(/
/** Where a reference names a value, and does not lack one. */
const naming = /^(?:h[2-6]|th|dt|em|i|option)$/

function isMention({kind, start, end}: Leftover, block: Block, run: Run): boolean {
  const [before, after] = [run.text.slice(Math.max(0, start - 60), start), run.text.slice(end, end + 60)]
  if (/["'“‘«„`] ?$/.test(before) && /^[.,]? ?["'”’»“`]/.test(after)) return true
  const {tagName = ''} = segmentAt(block, run.start + start)
  if (kind === 'value') return naming.test(tagName)
  return /\b(?:syntax|placeholders?|mustaches?|curly|braces|shortcodes?|interpolations?|markdown|returns?|prints?|errors?)\b/i.test(
    before + after
  )
}

/** The leftovers in a run, whose text is given with what is not to be checked masked. */
export function findLeftovers(text: string, block: Block, run: Run): Leftover[] {
  if (!hint.test(text)) return []
  return (Object.keys(kinds) as Leftover['kind'][])
    .flatMap((kind) =>
      allMatches(text, kinds[kind].pattern).map(({0: match, index}) => ({
        kind,
        start: index,
        end: index + match.length
      }))
    )
    .filter((leftover) => !isMention(leftover, block, run))
}

/** A page that a script renders in the browser has its template in its HTML. */
const renderedInBrowser =
  /\s(?:v-(?:cloak|if|for|model|bind|on|scope)|ng-(?:app|controller|cloak)|@click)\b|createApp\(|new Vue\(/

/** Whether a page explains a kind of leftover, by its code samples or by how it is rendered. */
export function isExpected(kind: Leftover['kind'], code: string, html: string): boolean {
  return kinds[kind].topic.test(code) || (kind === 'template' && renderedInBrowser.test(html))
}
