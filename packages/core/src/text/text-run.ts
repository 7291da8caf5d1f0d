import {asRead} from '../support/letters.ts'
import type {LanguageSource} from '../types/observation.ts'
import {contextLength, type Use, type WordUse} from '../types/observation.ts'
import {type Block, placeOf, type Run, type Segment, type Span, segmentAt} from './block.ts'
import {isCompared} from './compared-spellings.ts'
import {isNavigation, otherSite} from './copies.ts'

/** Indentation can take up much of a stretch of HTML, so more is read than is kept. */
const reach = contextLength * 2

function tidy(text: string): string {
  return asRead(text.replaceAll('\ufeff', '').replace(/\s{2,}|[^\S ]/g, ' '))
}

/** A long stretch of text is named by its first words. */
export function openingOf(text: string): string {
  return /^\S{1,100}(?:\s+\S{1,100}){0,4}/.exec(text)![0].replace(/[^\p{L}\p{M}\d]+$/u, '')
}

/** A run as a rule sees it, whether or not its language has a dictionary. Spans count from the run's start. */
export class TextRun {
  readonly lang: string
  /** Code and other text that is not to be checked is masked. */
  readonly text: string
  readonly block: Block
  /** Where it starts in its block. */
  readonly start: number
  readonly #languageSource: LanguageSource | undefined

  constructor(block: Block, {language, text, start}: Run) {
    this.lang = language.tag!
    this.text = text
    this.block = block
    this.start = start
    this.#languageSource = language.source === 'lang' ? undefined : language.source
  }

  segmentAt(at: number): Segment {
    return segmentAt(this.block, this.start + at)
  }

  /** Whether a tag stands inside a span. */
  isSplit({start, end}: Span): boolean {
    const segment = this.segmentAt(start)
    return this.start + end > segment.start + segment.value.length
  }

  /** The use of a span, which is named by its text up to `wordEnd`. */
  useAt(span: Span, wordEnd: number = span.end): Use {
    const {text} = this.block
    const [start, end] = [this.start + span.start, this.start + wordEnd]
    const segment = this.segmentAt(span.start)
    const {value, attribute, key, isQuotation} = segment
    const before = tidy(text.slice(Math.max(0, start - reach), start)).trimStart()
    const after = tidy(text.slice(end, end + reach)).trimEnd()
    return {
      word: tidy(text.slice(start, end)),
      lang: this.lang,
      place: placeOf(this.block, start, this.start + span.end),
      // A cut must not leave half of a surrogate pair.
      before: before.slice(-contextLength).replace(/^[\udc00-\udfff]/, ''),
      after: after.slice(0, contextLength).replace(/[\ud800-\udbff]$/, ''),
      isAlone: (value.length < 200 && value.trim().length <= end - start + 1) || undefined,
      isNavigation: isNavigation(segment) || undefined,
      attribute,
      key,
      languageSource: this.#languageSource,
      isQuotation: isQuotation || undefined,
      isCompared: isCompared(this.block, {start, end}) || undefined
    }
  }

  wordUseAt(span: Span): WordUse {
    const use = this.useAt(span)
    const {tagName = '', link} = this.segmentAt(span.start)
    const address = String(link?.properties.href ?? '').toLowerCase()
    // A link within the site is no witness: its address is often made from the very same heading or title.
    const isInAddress = use.word.length > 2 && otherSite.test(address) && address.includes(use.word.toLowerCase())
    return Object.assign(use, {
      isItalic: (use.isAlone && /^(?:em|i|dfn|cite)$/.test(tagName)) || undefined,
      isInAddress: isInAddress || undefined
    })
  }
}
