import type {Element} from 'hast'
import type {NodeLanguage} from '../languages/resolve.ts'
import {lastAtOrBefore} from '../support/collections.ts'
import type {Place, Point, Span} from '../support/line-index.ts'
import type {UncheckedReason} from '../types/report.ts'

/** Stands in a run for each character that is shown but not checked, such as inline code. */
export const maskCharacter = '\ufffc'
/** Ends a word without adding a space to its sentence. */
export const partingCharacter = '\u2063'

/** Where a character of a segment starts or ends in its file. */
export type PointFinder = (index: number, side: 'start' | 'end') => Point | undefined

export type {Span}

/** A stretch of a block's text that was written in one piece, such as a text node or an attribute's value. */
export interface Segment {
  start: number
  value: string
  pointAt: PointFinder
  /** The element that it stands in, and whether that holds nothing else. */
  tagName?: string
  isOnlyChild?: boolean
  link?: Element
  /** It is in a `<blockquote>` or a `<q>`. */
  isQuotation?: boolean
  attribute?: string
  /** The key of its message, in a translation file. */
  key?: string
  /** An image, an icon or the like stands between it and the segment before. */
  followsObject?: boolean
}

/** An inline tag in the middle of what reads as one word. */
export interface Joint {
  at: number
  /** One element ends and another starts here, as between two links, which styles may well set apart. */
  isGap: boolean
  /** An element starts here. */
  opens: boolean
}

/** A stretch of a block in one language. Its text has the block's length and offsets, less `start`. */
export interface Run {
  language: NodeLanguage
  start: number
  text: string
  joints: Joint[]
}

/** A paragraph, cell, heading or attribute value: the text within which sentences run. */
export interface Block {
  text: string
  segments: Segment[]
  runs: Run[]
  /** The blocks before and after it in its document. */
  previous?: Block
  next?: Block
}

/** A document's text, as a page's tree or a source's reader gives it. */
export interface DocumentText {
  blocks: Block[]
  /** The text of its code samples. */
  code: string
  /** Text whose words are only counted, such as that for which checking is turned off. */
  unchecked: {reason: UncheckedReason; text: string}[]
  /** Words that its comments ask to ignore. */
  ignoredWords: string[]
  /** The places at which text could not be read. Its words are in `unchecked`. */
  unread: {line: number; why: string}[]
}

export function emptyText(): DocumentText {
  return {blocks: [], code: '', unchecked: [], ignoredWords: [], unread: []}
}

/** The joints strictly inside a stretch of a run. */
export function jointsWithin(joints: Joint[], start: number, end: number): Joint[] {
  if (joints.length === 0) return joints
  const upTo = (position: number): number => lastAtOrBefore(joints, position, ({at}) => at) + 1
  return joints.slice(upTo(start), upTo(end - 1))
}

export function segmentAt({segments}: Block, index: number): Segment {
  return segments[lastAtOrBefore(segments, index, ({start}) => start)]!
}

/** Where a stretch of a block was written. */
export function placeOf(block: Block, from: number, to: number): Place | undefined {
  const pointAt: PointFinder = (index, side) => {
    const segment = segmentAt(block, index)
    return segment.pointAt(Math.min(index - segment.start, segment.value.length - 1), side)
  }
  const start = pointAt(from, 'start')
  return start && {start, end: pointAt(to - 1, 'end') ?? start}
}

function masked(value: string): string {
  return /\s/.test(value) ? value.replace(/\S/g, maskCharacter) : maskCharacter.repeat(value.length)
}

export class BlockBuilder {
  #block: Block = {text: '', segments: [], runs: []}
  /** The masked text before the first run. */
  #lead = ''
  #endsInInk = false
  #closed = false
  #opened = false
  #followsObject = false
  readonly #blocks: Block[]

  /** Each block is added to the list when it ends. */
  constructor(blocks: Block[]) {
    this.#blocks = blocks
  }

  openInline(): void {
    this.#opened = true
  }

  closeInline(): void {
    this.#closed = true
  }

  /** Notes something that is shown and has no text. */
  addObject(): void {
    this.#followsObject = true
  }

  addText(segment: Omit<Segment, 'start'>, language: NodeLanguage): void {
    const {value} = segment
    const block = this.#block
    if (value === '' || (block.text === '' && value.trim() === '')) return
    let run = block.runs.at(-1)
    if (!run || run.language.tag !== language.tag || run.language.invalid !== language.invalid) {
      // The first run takes in the unchecked text before it, so that it can tell a suffix from a word.
      run = {language, start: run ? block.text.length : 0, text: run ? '' : this.#lead, joints: []}
      block.runs.push(run)
    } else if ((this.#opened || this.#closed) && this.#endsInInk && value.charCodeAt(0) > 32) {
      run.joints.push({at: run.text.length, isGap: this.#opened && this.#closed, opens: this.#opened})
    }
    block.segments.push({start: block.text.length, followsObject: this.#followsObject, ...segment})
    this.#followsObject &&= value.trim() === ''
    this.#append(value, value)
  }

  addUnchecked(value: string): void {
    this.#append(value, masked(value))
  }

  part(shown: string): void {
    if (this.#block.text !== '') this.#append(shown, ' ')
  }

  end(): void {
    if (this.#block.text === '') return
    if (this.#block.runs.length > 0) {
      const previous = this.#blocks.at(-1)
      if (previous) previous.next = this.#block
      this.#blocks.push(Object.assign(this.#block, {previous}))
    }
    this.#block = {text: '', segments: [], runs: []}
    this.#lead = ''
  }

  #append(shown: string, checked: string): void {
    const run = this.#block.runs.at(-1)
    this.#block.text += shown
    if (run) run.text += checked
    else this.#lead += checked
    this.#endsInInk = checked.charCodeAt(checked.length - 1) > 32
    this.#opened = this.#closed = false
  }
}
