import {escapeUTF8} from 'entities/escape'
import {plain, unicodeEscape} from './terminal.ts'

/** Markup that is ready to be put in a document. */
export class SafeMarkup {
  readonly source: string

  constructor(source: string) {
    this.source = source
  }
}

type Value = string | number | SafeMarkup | false | undefined | Value[]

function render(value: Value): string {
  if (Array.isArray(value)) return value.map(render).join('')
  if (value instanceof SafeMarkup) return value.source
  // XML has no way at all to write controls, lone surrogates, or the last two characters of the plane.
  return value === false || value === undefined
    ? ''
    : escapeUTF8(plain(String(value)).replace(/[\p{Cs}\ufffe\uffff]/gu, unicodeEscape))
}

/** A template for HTML and XML in which every value is text unless it is `SafeMarkup`. */
export function markup(strings: TemplateStringsArray, ...values: Value[]): SafeMarkup {
  return new SafeMarkup(strings.map((string, index) => string + render(values[index])).join(''))
}
