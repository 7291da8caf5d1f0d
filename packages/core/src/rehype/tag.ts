import {groupBy} from '../support/collections.ts'

/** An attribute as written. `value` still holds its character references. */
export interface RawAttribute {
  name: string
  value: string
  valueStart: number
}

export interface RawTag {
  name: string
  attributes: RawAttribute[]
  selfClosing: boolean
  /** The offset after `>`. */
  end: number
}

const [slash, equals, greaterThan] = [47, 61, 62]

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 12 || code === 13
}

/** Where a name or an unquoted value ends: at a space, a `>`, or one of two more characters. */
function endOfWord(html: string, from: number, stop: number, otherStop: number): number {
  for (let at = from; at < html.length; at++) {
    const code = html.charCodeAt(at)
    if (code <= greaterThan && (code === greaterThan || code === stop || code === otherStop || isSpace(code))) return at
  }
  return html.length
}

function endOfSpace(html: string, from: number, alsoSkipped = -1): number {
  let at = from
  while (at < html.length && (isSpace(html.charCodeAt(at)) || html.charCodeAt(at) === alsoSkipped)) at++
  return at
}

function nameOf(written: string): string {
  let at = 0
  while (at < written.length && written.charCodeAt(at) > 90) at++
  if (at === written.length || !/[A-Z\0]/.test(written)) return written
  return written.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()).replaceAll('\0', '\ufffd')
}

/** Of two attributes with one name, the first counts. */
function withoutRepeats(attributes: RawAttribute[]): RawAttribute[] {
  let mayRepeat = attributes.length > 8
  for (let later = 1; later < attributes.length && !mayRepeat; later++)
    for (let earlier = 0; earlier < later; earlier++)
      mayRepeat ||= attributes[earlier]!.name === attributes[later]!.name
  return mayRepeat ? [...groupBy(attributes, ({name}) => name).values()].map(([first]) => first) : attributes
}

/** Reads the tag whose name starts at `start`, by the HTML standard. Gives `undefined` if the input ends inside it. */
export function readTag(html: string, start: number): RawTag | undefined {
  let at = endOfWord(html, start, slash, slash)
  const name = nameOf(html.slice(start, at))
  const attributes: RawAttribute[] = []
  for (;;) {
    const next = endOfSpace(html, at, slash)
    if (next >= html.length) return undefined
    if (html.charCodeAt(next) === greaterThan)
      return {
        name,
        attributes: withoutRepeats(attributes),
        selfClosing: next > at && html[next - 1] === '/',
        end: next + 1
      }

    at = endOfWord(html, next + 1, slash, equals)
    const attribute = {name: nameOf(html.slice(next, at)), value: '', valueStart: at}
    const sign = endOfSpace(html, at)
    if (html[sign] === '=') {
      const value = endOfSpace(html, sign + 1)
      const quote = html[value] === '"' || html[value] === "'" ? html[value]! : ''
      const end = quote ? html.indexOf(quote, value + 1) : endOfWord(html, value, -1, -1)
      if (end === -1) return undefined
      attribute.valueStart = value + quote.length
      attribute.value = html.slice(attribute.valueStart, end)
      at = end + quote.length
    }
    attributes.push(attribute)
  }
}
