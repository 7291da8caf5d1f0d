import {decodeHTML} from 'entities/decode'
import {allMatches, lastAtOrBefore} from '../support/collections.ts'
import {asRead, invisibleCharacters} from '../support/letters.ts'
import {maskCharacter as hole} from './block.ts'

/** Decoded text that knows where each of its characters was written. */
export interface PlacedText {
  text: string
  startOf(index: number): number
  endOf(index: number): number
}

/** How a format writes the characters that cannot stand for themselves. */
export interface Escapes {
  pattern: RegExp
  decode(match: string): string
}

export function escapes(source: string, decode: (match: string) => string): Escapes {
  return {
    pattern: new RegExp(`${hole}+|${source}`, 'gu'),
    decode: (match) => (match[0] === hole ? hole : decode(match))
  }
}

function afterBackslash(match: string): string {
  const digits = /^\\[uUx]\{?([\da-fA-F]+)/.exec(match)?.[1]
  if (digits) return String.fromCodePoint(Math.min(Number.parseInt(digits, 16), 0x10ffff))
  return /^\\[\r\n]/.test(match) ? '' : match[1] === 'n' ? '\n' : /[rtfvb0]/.test(match[1]!) ? ' ' : match.slice(1)
}

export const characterReference = '&(?:#[xX][\\da-fA-F]+|#\\d+|[a-zA-Z][a-zA-Z\\d]{1,31});?'

export const asWritten: Escapes = escapes('(?!)', String)
export const entities: Escapes = escapes(characterReference, decodeHTML)
export const backslashes: Escapes = escapes(
  String.raw`\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\r?\n[ \t]*|.)`,
  afterBackslash
)

interface Piece {
  at: number
  start: number
  /** Only of a piece that is not in the file letter for letter. */
  end?: number
}

/** Puts a text together from stretches of its file. */
export class TextBuilder {
  text = ''
  readonly #pieces: Piece[] = []

  /** Adds text that stands for a stretch as a whole. */
  put(text: string, start: number, end: number): this {
    if (text) this.#pieces.push({at: this.text.length, start, end})
    this.text += text
    return this
  }

  copy(source: string, start: number, end: number, {pattern, decode}: Escapes = asWritten): this {
    const written = source.slice(start, end)
    let from = 0
    const copyUpTo = (to: number): void => {
      if (to > from) this.#pieces.push({at: this.text.length, start: start + from})
      this.text += written.slice(from, to)
    }
    for (const {0: match, index} of allMatches(written, pattern)) {
      const decoded = decode(match)
      if (decoded === match) continue
      // In `&eacutes` the reference ends before the match does, and the rest is plain text.
      const rest = match[0] === '&' && decoded.length > 1 && match.endsWith(decoded.slice(1)) ? decoded.length - 1 : 0
      copyUpTo(index)
      from = index + match.length - rest
      this.put(decoded.slice(0, decoded.length - rest), start + index, start + from)
    }
    copyUpTo(written.length)
    return this
  }

  finish(): PlacedText {
    const pieces = this.#pieces
    const offsetOf = (index: number, step: 0 | 1): number => {
      const {at, start, end} = pieces[lastAtOrBefore(pieces, index, (piece) => piece.at)] ?? {at: 0, start: 0}
      return end === undefined ? start + index - at + step : step ? end : start
    }
    return {text: this.text, startOf: (index) => offsetOf(index, 0), endOf: (index) => offsetOf(index, 1)}
  }
}

export function placed(source: string, start: number, end: number, how?: Escapes): PlacedText {
  return new TextBuilder().copy(source, start, end, how).finish()
}

/** Text that was read from another's decoded text, with its places in that one's file. */
export function within<Inner extends PlacedText>(outer: PlacedText, inner: Inner): Inner {
  return {
    ...inner,
    startOf: (index) => outer.startOf(inner.startOf(index)),
    endOf: (index) => outer.endOf(inner.endOf(index) - 1)
  }
}

/** The texts of a stretch of a file that is in another format. */
export function embedded<Text extends PlacedText>(
  source: string,
  start: number,
  end: number,
  read: (text: string) => Text[]
): Text[] {
  const text = source.slice(start, end)
  const stretch = {text, startOf: (index: number) => start + index, endOf: (index: number) => start + index + 1}
  return read(text).map((each) => within(stretch, each))
}

const mayHaveUnseen = new RegExp(`[\\u0300-\\u036f${invisibleCharacters}]`)
const unseen = escapes(`\\p{L}[\\u0300-\\u036f]+|(?<![\\u0600-\\u0dff])[${invisibleCharacters}]`, asRead)

/** A text as a finding quotes it: with composed accents, and no soft hyphens. */
export function asSeen<Text extends PlacedText>(written: Text): Text {
  const {text} = written
  return mayHaveUnseen.test(text) ? {...written, ...within(written, placed(text, 0, text.length, unseen))} : written
}

/** A stretch that keeps its length, and reads as one hole. */
export function asHole(text: string): string {
  return hole.repeat(text.length)
}
