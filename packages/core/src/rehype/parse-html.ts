import {decodeHTML} from 'entities/decode'
import type {Root} from 'hast'
import {InsertionMode, parse, Token, TokenizerMode, html as vocabulary} from 'parse5'
import {isAsciiLetter} from '../support/letters.ts'
import {remembered} from '../support/remembered.ts'
import {highlightedAt, withoutTags} from './highlighted-code.ts'
import {declarationEnd, rawTextEnd} from './markup-ends.ts'
import type {Offsets} from './offsets.ts'
import type {PageText} from './page-text.ts'
import {asPageText} from './page-text.ts'
import {type KnownTag, TagTable, withPlainLineEnds} from './tag-table.ts'
import {TreeBuilder} from './tree-builder.ts'

const {CHARACTER, WHITESPACE_CHARACTER, NULL_CHARACTER, START_TAG, END_TAG, COMMENT, DOCTYPE, EOF} = Token.TokenType

export interface ParseOptions {
  /** Any element may close itself, and CDATA is text. */
  isXml?: boolean
  /** Leave out what only selectors and `shouldCheck` could look at: most attributes, the markup that colours code, and
   * space between blocks.
   */
  isLean?: boolean
}

const notSpace = /[^\t\n\f ]/
const isVoid = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/

/** All that a doctype changes is whether the page is in quirks mode. */
const isQuirksDoctype = remembered(
  (doctype) => !/^<!doctype html>$/i.test(doctype) && parse(doctype).mode === vocabulary.DOCUMENT_MODE.QUIRKS
)

/** A `<` is text unless a name, `/`, `!` or `?` follows it. */
function nextMarkup(html: string, from: number): number {
  for (
    let at = html.charCodeAt(from) === 60 ? from : html.indexOf('<', from);
    at !== -1;
    at = html.indexOf('<', at + 1)
  ) {
    const next = html.charCodeAt(at + 1)
    if (isAsciiLetter(next) || (next === 47 && at + 2 < html.length) || next === 33 || next === 63) return at
  }
  return html.length
}

/**
 * Feeds parse5's tree construction with whole tags and stretches of text. parse5's own tokenizer goes a character at
 * a time, and htmlparser2's cannot be told by the tree when text is raw, as it must be inside SVG.
 */
class Reader {
  readonly builder: TreeBuilder
  readonly #tags: TagTable
  readonly #isLean: boolean
  readonly #page: PageText
  readonly #html: string
  readonly #isXml: boolean
  readonly #hasNull: boolean
  readonly #hasReturn: boolean

  constructor(page: PageText, {isXml = false, isLean = false}: ParseOptions) {
    const html = page.view
    this.#page = page
    this.builder = new TreeBuilder(isLean)
    this.#tags = new TagTable(page, isLean)
    this.#isLean = isLean
    this.#html = html
    this.#isXml = isXml
    // `includes` is slow to find a zero among two-byte characters, half of whose bytes are zero.
    this.#hasNull = /\0/.test(html)
    this.#hasReturn = html.includes('\r')
  }

  read(): void {
    const html = this.#html
    for (let at = 0; at < html.length; ) {
      const start = nextMarkup(html, at)
      if (start > at) this.#text(at, start, true)
      at = start < html.length ? this.#markup(start) : start
    }
  }

  /** `opening` is the length of markup at `start` that belongs to the text's place but not to its value. */
  #text(start: number, end: number, hasReferences: boolean, opening = 0): void {
    const written = this.#page.slice(start + opening, end)
    if (this.#hasNull && written.length > 1 && written.includes('\0')) {
      for (const {0: piece, index} of written.matchAll(/\0|[^\0]+/g))
        this.#text(start + opening + index, start + opening + index + piece.length, hasReferences)
      return
    }
    const {builder} = this
    const plain = this.#hasReturn ? withPlainLineEnds(written) : written
    const chars = hasReferences && plain.includes('&') ? decodeHTML(plain) : plain
    const firstInk = chars.charCodeAt(0) > 32 ? 0 : chars.search(notSpace)
    if (chars === '\0') {
      if (builder.tokenizer.state === TokenizerMode.DATA)
        builder.onNullCharacter(characters(NULL_CHARACTER, chars, start, end))
      else builder.onCharacter(characters(CHARACTER, '\ufffd', start, end))
    } else if (firstInk === -1) {
      if (!this.#isLean || !builder.isAtEdgeOfBlock())
        builder.onWhitespaceCharacter(characters(WHITESPACE_CHARACTER, chars, start, end))
    } else if (firstInk === 0 || (builder.insertionMode === InsertionMode.IN_BODY && !builder.skipNextNewLine)) {
      builder.onCharacter(characters(CHARACTER, chars, start, end))
    } else {
      // Outside the body, leading space goes to another place than the text after it.
      const middle = start + opening + written.search(/[^\t\n\f\r ]/)
      builder.onWhitespaceCharacter(characters(WHITESPACE_CHARACTER, chars.slice(0, firstInk), start, middle))
      builder.onCharacter(characters(CHARACTER, chars.slice(firstInk), middle, end))
    }
  }

  /** Handles the markup at `start`, and gives the offset after it. */
  #markup(start: number): number {
    const html = this.#html
    const isEndTag = html[start + 1] === '/'
    const nameStart = start + (isEndTag ? 2 : 1)
    if (!isAsciiLetter(html.charCodeAt(nameStart)))
      return isEndTag && html[nameStart] === '>' ? nameStart + 1 : this.#declaration(start)

    const codeEnd = this.#isLean && !isEndTag && this.#highlightedCode(start)
    if (codeEnd) return codeEnd
    const tag = this.#tags.at(nameStart)
    if (!tag) return html.length
    const end = nameStart + tag.length
    if (isEndTag) {
      this.builder.onEndTag(tagToken(END_TAG, tag, start))
      return end
    }
    const token = tagToken(START_TAG, tag, start)
    this.builder.onStartTag(token)
    if (this.#isXml && tag.selfClosing && !token.ackSelfClosing && !isVoid.test(tag.name)) {
      this.builder.tokenizer.state = TokenizerMode.DATA
      this.builder.onEndTag(tagToken(END_TAG, tag, start))
    }
    return this.builder.tokenizer.state === TokenizerMode.DATA ? end : this.#rawText(end, tag.name)
  }

  /** Takes a row of elements in a code sample as plain text. */
  #highlightedCode(start: number): number | undefined {
    const flow = !this.#hasNull && this.builder.codeFlow()
    const length = flow && highlightedAt(this.#html, start, flow).length
    if (!length) return undefined
    const written = this.#page.slice(start, start + length)
    const text = withoutTags(this.#hasReturn ? withPlainLineEnds(written) : written, flow)
    if (text)
      this.builder.onCharacter(
        characters(CHARACTER, text.includes('&') ? decodeHTML(text) : text, start, start + length)
      )
    return text ? start + length : undefined
  }

  #rawText(start: number, tagName: string): number {
    const {tokenizer} = this.builder
    const end = tokenizer.state === TokenizerMode.PLAINTEXT ? this.#html.length : rawTextEnd(this.#html, start, tagName)
    if (end > start) this.#text(start, end, tokenizer.state === TokenizerMode.RCDATA)
    tokenizer.state = TokenizerMode.DATA
    return end
  }

  #declaration(start: number): number {
    const html = this.#html
    if (html.startsWith('<![CDATA[', start) && (this.#isXml || this.builder.tokenizer.inForeignNode)) {
      const close = html.indexOf(']]>', start)
      const end = close === -1 ? html.length : close
      if (end > start + 9) this.#text(start, end, false, 9)
      return end + 3
    }
    const end = declarationEnd(html, start)
    const written = this.#page.slice(start, end)
    if (/^<!doctype/i.test(written)) {
      const forceQuirks = isQuirksDoctype(written)
      this.builder.onDoctype({type: DOCTYPE, name: 'html', forceQuirks, publicId: null, systemId: null, location: null})
    } else this.builder.onComment({type: COMMENT, data: written.replace(/^<!--|--!?>$/g, ''), location: null})
    return end
  }
}

function characters(
  type: Token.CharacterToken['type'],
  chars: string,
  start: number,
  end: number
): Token.CharacterToken & Offsets {
  return {type, chars, location: null, start, end}
}

function tagToken(type: Token.TagToken['type'], tag: KnownTag, start: number): Token.TagToken & Offsets {
  return {
    type,
    tagName: tag.name,
    tagID: tag.id,
    attrs: tag.attributes,
    selfClosing: tag.selfClosing,
    ackSelfClosing: false,
    location: null,
    start
  }
}

/** The tree that rehype-parse gives for a document, several times faster, with offsets in place of positions. */
export function parseHtml(html: string | PageText, options: ParseOptions = {}): Root {
  const reader = new Reader(asPageText(html), options)
  reader.read()
  reader.builder.onEof({type: EOF, location: null})
  return reader.builder.document as Root
}
