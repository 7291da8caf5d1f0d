import type {NodeLanguage} from '../languages/resolve.ts'
import type {Point} from '../support/line-index.ts'
import {BlockBuilder, type DocumentText, emptyText, type PointFinder} from '../text/block.ts'
import type {UncheckedReason} from '../types/report.ts'
import {hole, type Reading, type SourceText, seam} from './source-text.ts'

export interface SourceContext {
  source: string
  checksAttributes: boolean
  languageOf(text: SourceText): NodeLanguage
  pointAt(offset: number): Point
}

const maxShownCode = 40
const pieces = new RegExp(`${hole}+|[^${hole}${seam}]+`, 'g')

/** What a finding's sentence shows for inline code or a variable. */
function shownFor(written: string): string {
  return written && written.length <= maxShownCode && !written.includes('\n') ? written : '…'
}

function addBlock(each: SourceText, text: DocumentText, {source, languageOf, pointAt}: SourceContext): void {
  const builder = new BlockBuilder(text.blocks)
  const origin = {
    isOnlyChild: true,
    isQuotation: each.isQuotation,
    attribute: each.role === 'attribute' ? each.name : undefined,
    key: each.key ?? each.entry?.key
  }
  for (const {0: value, index} of each.text.matchAll(pieces)) {
    // Between two pieces stands inline markup, which may be inside a word.
    builder.closeInline()
    builder.openInline()
    if (value[0] === hole) {
      const code = shownFor(source.slice(each.startOf(index), each.endOf(index + value.length - 1)))
      text.code += `${code} `
      builder.addUnchecked(code)
    } else if (each.isOff) text.unchecked.push({reason: 'turned-off', text: value})
    else {
      const place: PointFinder = (at, side) =>
        pointAt(side === 'start' ? each.startOf(index + at) : each.endOf(index + at))
      builder.addText({value, pointAt: place, ...origin}, languageOf(each))
    }
  }
  builder.end()
}

function whyUnchecked({status, role}: SourceText, {checksAttributes}: SourceContext): UncheckedReason | undefined {
  if (status !== 'shown') return status === 'unread' ? 'unreadable' : 'maybe-code'
  return role === 'attribute' && !checksAttributes ? 'attributes' : undefined
}

/** What readers see of a source file, in the form in which the rules get a page's text. */
export function documentTextOf({texts, code = '', ignoredWords = []}: Reading, context: SourceContext): DocumentText {
  const text = {...emptyText(), ignoredWords}
  for (const each of texts) {
    const reason = whyUnchecked(each, context)
    if (reason === 'unreadable')
      text.unread.push({line: context.pointAt(each.startOf(0)).line, why: String(each.objection)})
    if (!reason) addBlock(each, text, context)
    // A string of one word is far more often a key or a name.
    else if (reason !== 'maybe-code' || each.role === 'text' || /\p{L}\S*\s+\S*\p{L}/u.test(each.text.slice(0, 2000)))
      text.unchecked.push({reason: each.isOff ? 'turned-off' : reason, text: each.text.replaceAll(seam, '')})
  }
  return {...text, code: text.code + code}
}
