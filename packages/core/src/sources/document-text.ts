import type {NodeLanguage} from '../languages/resolve.ts'
import type {Point} from '../support/line-index.ts'
import {BlockBuilder, type DocumentText, emptyText, type PointFinder} from '../text/block.ts'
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
    attribute: each.role === 'attribute' ? each.name : undefined,
    key: each.message?.key
  }
  for (const {0: value, index} of each.text.matchAll(pieces)) {
    // Between two pieces stands inline markup, which may be inside a word.
    builder.closeInline()
    builder.openInline()
    if (value[0] === hole) {
      const code = shownFor(source.slice(each.startOf(index), each.endOf(index + value.length - 1)))
      text.code += `${code} `
      builder.addUnchecked(code)
    } else if (each.isOff) text.turnedOff.push(value)
    else {
      const place: PointFinder = (at, side) =>
        pointAt(side === 'start' ? each.startOf(index + at) : each.endOf(index + at))
      builder.addText({value, pointAt: place, ...origin}, languageOf(each))
    }
  }
  builder.end()
}

/** What readers see of a source file, in the form in which the rules get a page's text. */
export function documentTextOf({texts, code = '', ignoredWords = []}: Reading, context: SourceContext): DocumentText {
  const text = {...emptyText(), ignoredWords}
  for (const each of texts.filter(({isShown}) => isShown)) {
    if (each.role !== 'attribute' || context.checksAttributes) addBlock(each, text, context)
    else if (!each.isOff) text.uncheckedAttributes.push(each.text)
  }
  return {...text, code: text.code + code}
}
