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

const tagName = /[^\t\n\f\r />]*/y
const gap = /[\t\n\f\r /]*/y
const attributeName = /[^\t\n\f\r />][^\t\n\f\r />=]*/y
const equals = /[\t\n\f\r ]*=[\t\n\f\r ]*/y
const unquoted = /[^\t\n\f\r >]*/y

function skip(pattern: RegExp, html: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(html) ? pattern.lastIndex : at
}

function nameOf(written: string): string {
  if (!/[A-Z\0]/.test(written)) return written
  return written.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()).replaceAll('\0', '\ufffd')
}

/** Reads the tag whose name starts at `start`, by the HTML standard. Gives `undefined` if the input ends inside it. */
export function readTag(html: string, start: number): RawTag | undefined {
  let at = skip(tagName, html, start)
  const name = nameOf(html.slice(start, at))
  const attributes = new Map<string, RawAttribute>()
  for (;;) {
    const next = skip(gap, html, at)
    if (next >= html.length) return undefined
    if (html[next] === '>')
      return {
        name,
        attributes: [...attributes.values()],
        selfClosing: next > at && html[next - 1] === '/',
        end: next + 1
      }

    at = skip(attributeName, html, next)
    const attribute = {name: nameOf(html.slice(next, at)), value: '', valueStart: at}
    const value = skip(equals, html, at)
    if (value > at) {
      const quote = html[value] === '"' || html[value] === "'" ? html[value]! : ''
      const end = quote ? html.indexOf(quote, value + 1) : skip(unquoted, html, value)
      if (end === -1) return undefined
      attribute.valueStart = value + quote.length
      attribute.value = html.slice(attribute.valueStart, end)
      at = end + quote.length
    }
    if (!attributes.has(attribute.name)) attributes.set(attribute.name, attribute)
  }
}
