import {decodeHTMLAttribute} from 'entities/decode'
import {html as vocabulary} from 'parse5'
import {isKept} from './lean-attributes.ts'
import type {PageText} from './page-text.ts'
import {readTag} from './tag.ts'
import type {Attributes} from './tree-builder.ts'

export interface KnownTag {
  name: string
  id: vocabulary.TAG_ID
  attributes: Attributes
  selfClosing: boolean
  /** From the name to after `>`. */
  length: number
}

/** Comparing two of these strings is comparing two pointers. */
const standardNames = new Map<string, string>(Object.values(vocabulary.TAG_NAMES).map((name) => [name, name]))

export function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

function decodeValue(value: string): string {
  return /[&\r\0]/.test(value) ? decodeHTMLAttribute(withPlainLineEnds(value).replaceAll('\0', '\ufffd')) : value
}

/** A tag of up to five letters and nothing else, such as `</span>`, as one number; or else 0. */
function bareTagKey(html: string, start: number): number {
  let key = 0
  for (let at = start; at <= start + 5 && at < html.length; at++) {
    const code = html.charCodeAt(at)
    if (code === 62) return key
    if (code < 97 || code > 122) break
    key = key * 32 + (code - 96)
  }
  return 0
}

const noAttributes: Attributes = []
const slots = 1024

/** The tags of one page, each read once. Generated pages repeat a few of them thousands of times. */
export class TagTable {
  readonly #bare = new Map<number, KnownTag>()
  /** The latest tag for each slot, which a few of its characters choose. A `Map` would read them all, and keep every tag. */
  readonly #latest: ({written: string; tag: KnownTag} | undefined)[] = new Array(slots).fill(undefined)
  readonly #page: PageText
  readonly #isLean: boolean

  constructor(page: PageText, isLean: boolean) {
    this.#isLean = isLean
    this.#page = page
  }

  /** The tag whose name starts at an offset, or `undefined` if the page ends inside it. */
  at(start: number): KnownTag | undefined {
    const html = this.#page.view
    const key = bareTagKey(html, start)
    if (key !== 0) return this.#bare.get(key) ?? this.#bare.set(key, this.#read(start)!).get(key)
    const end = html.indexOf('>', start) + 1
    if (end === 0) return undefined
    const sample =
      html.charCodeAt(start) + 7 * html.charCodeAt(Math.max(start, end - 4)) + 31 * html.charCodeAt((start + end) >> 1)
    const slot = (sample + 97 * (end - start)) % slots
    const written = html.slice(start, end)
    const latest = this.#latest[slot]
    if (latest?.written === written) return latest.tag
    const tag = this.#read(start)
    // A quoted value can hold a `>`, and what is written up to there is then not the whole tag.
    if (tag?.length === written.length) this.#latest[slot] = {written, tag}
    return tag
  }

  #read(start: number): KnownTag | undefined {
    const raw = readTag(this.#page.view, start)
    if (!raw) return undefined
    const name = standardNames.get(raw.name) ?? raw.name
    let attributes: Attributes = this.#isLean ? noAttributes : []
    for (const attribute of raw.attributes) {
      const value = decodeValue(this.#page.slice(attribute.valueStart, attribute.valueStart + attribute.value.length))
      if (this.#isLean && !isKept(name, attribute.name, value)) continue
      if (attributes === noAttributes) attributes = [{name: attribute.name, value}]
      else attributes.push({name: attribute.name, value})
    }
    return {name, id: vocabulary.getTagID(name), attributes, selfClosing: raw.selfClosing, length: raw.end - start}
  }
}
