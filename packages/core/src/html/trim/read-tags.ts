import {Tokenizer} from 'htmlparser2'
import type {Span} from '../../support/line-index.ts'
import {createTraitsFinder, type TagTraits} from './tag-traits.ts'

export interface Attribute {
  name: string
  /** As written, with its character references. */
  value: string
  /** The end of the name or the attribute before it. */
  from: number
  end: number
}

export interface StartTag extends Span {
  name: string
  traits: TagTraits
  attributes: Attribute[]
  closesItself: boolean
}

export interface TagListener {
  onStartTag(tag: StartTag): void
  onEndTag(name: string, start: number, end: number): void
  onText(start: number, end: number): void
  /** A comment, a doctype or a CDATA section. */
  onOther(isCdata: boolean): void
  /** Once this is set, nothing more is read. */
  hasGivenUp: boolean
}

/** Tells a listener of a page's tags and text in their order. It builds no tree, and is many times as fast as a parser. */
export function readTags(html: string, listener: TagListener): void {
  let tag: StartTag
  let attribute: Attribute
  const traitsOf = createTraitsFinder()
  const ignore = (): void => {}
  const endStartTag = (last: number, closesItself: boolean): void => {
    tag.end = last + 1
    tag.closesItself = closesItself
    listener.onStartTag(tag)
    if (listener.hasGivenUp) tokenizer.pause()
  }
  const tokenizer: Tokenizer = new Tokenizer(
    {decodeEntities: false},
    {
      onopentagname(start, end) {
        const traits = traitsOf(html.slice(start, end))
        tag = {name: traits.name, traits, start: start - 1, end, attributes: [], closesItself: false}
      },
      onattribname(start, end) {
        const from = tag.attributes.length > 0 ? attribute.end : tag.end
        attribute = {name: html.slice(start, end).toLowerCase(), value: '', from, end}
        tag.attributes.push(attribute)
      },
      onattribdata(start, end) {
        attribute.value = html.slice(start, end)
      },
      onattribend(_quote, end) {
        attribute.end = Math.max(attribute.end, end)
      },
      onopentagend: (last) => endStartTag(last, false),
      onselfclosingtag: (last) => endStartTag(last, true),
      onclosetag(start, end) {
        // A quoted attribute in an end tag could hide a `>` from this tokenizer.
        if (html[end] !== '>' && !/^\s*>/.test(html.slice(end, end + 200))) listener.hasGivenUp = true
        else listener.onEndTag(traitsOf(html.slice(start, end)).name, start - 2, html.indexOf('>', end) + 1)
      },
      ontext: (start, end) => listener.onText(start, end),
      oncomment: () => listener.onOther(false),
      ondeclaration: () => listener.onOther(false),
      onprocessinginstruction: () => listener.onOther(false),
      oncdata: () => listener.onOther(true),
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore
    }
  )
  tokenizer.write(html)
  tokenizer.end()
}
