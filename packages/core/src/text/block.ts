import type {Element, Root, Text} from 'hast'
import type {NodeLanguage} from '../languages/resolve.ts'
import {lastAtOrBefore} from '../support/collections.ts'

/** Stands in a run for each character that is shown but not checked, such as inline code. */
export const maskCharacter = '\ufffc'
/** Ends a word without adding a space to its sentence. */
export const partingCharacter = '\u2063'

/** Where a stretch of a block's text came from. */
export interface Segment {
  start: number
  node: Text | Element
  /** The text itself: a text node's value, or an attribute's. */
  value: string
  parent?: Root | Element
  /** The link that the text is in. */
  link?: Element
  attribute?: string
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
  readonly #onBlock: (block: Block) => void

  constructor(onBlock: (block: Block) => void) {
    this.#onBlock = onBlock
  }

  openInline(): void {
    this.#opened = true
  }

  closeInline(): void {
    this.#closed = true
  }

  addText(node: Text, parent: Root | Element, language: NodeLanguage, link?: Element): void {
    const {value} = node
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
    block.segments.push({start: block.text.length, node, value, parent, link})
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
    if (this.#block.runs.length > 0) this.#onBlock(this.#block)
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

export function attributeBlock(node: Element, attribute: string, value: string, language: NodeLanguage): Block {
  return {
    text: value,
    segments: [{start: 0, node, value, attribute}],
    runs: [{language, start: 0, text: value, joints: []}]
  }
}
