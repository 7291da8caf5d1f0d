import {type Token, Tokenizer, TokenizerMode} from 'parse5'
import {unread} from './guess.ts'
import type {Attribute, Markup} from './markup.ts'

/** A stretch that is not HTML, such as a script or a template's expression, and how to read it. */
export interface Inset {
  start: number
  read(attribute?: string): void
}

export interface TagOptions {
  /** In order. Each is read in the element or attribute where it stands. */
  insets?: readonly Inset[]
  onScript?(start: number, end: number): void
}

const rawModes: Record<string, Tokenizer['state']> = {
  script: TokenizerMode.SCRIPT_DATA,
  style: TokenizerMode.RAWTEXT,
  textarea: TokenizerMode.RCDATA,
  title: TokenizerMode.RCDATA
}

/**
 * Reads a stretch of HTML. Only parse5's tokenizer is used: a template is a fragment whose tags need not nest, and
 * tree construction would move or drop its text.
 */
export function readTags(markup: Markup, from: number, to: number, {insets = [], onScript}: TagOptions = {}): void {
  const html = markup.source.slice(from, to)
  let [at, next] = [0, 0]
  let script: Token.TagToken | undefined

  function readInsetsUpTo(end: number, attribute?: string): void {
    for (; next < insets.length && insets[next]!.start < end; next++)
      if (insets[next]!.start >= from) insets[next]!.read(attribute)
  }

  function passTo({startOffset, endOffset}: Pick<Token.Location, 'startOffset' | 'endOffset'>): void {
    const type = script?.attrs.find(({name}) => name === 'type')?.value ?? 'module'
    if (script && /^module$|script$/.test(type)) onScript?.(from + at, from + startOffset)
    else if (!script && startOffset > at) markup.text(from + at, from + startOffset)
    readInsetsUpTo(from + startOffset)
    script = undefined
    at = endOffset
  }

  /** A component's name keeps its capitals. */
  function nameOf({tagName, location}: Token.TagToken): string {
    const start = location!.startOffset + (html[location!.startOffset + 1] === '/' ? 2 : 1)
    const written = html.slice(start, start + tagName.length)
    return /[a-z]|^T$/.test(written) ? written : tagName
  }

  function attributesOf({location}: Token.TagToken): Attribute[] {
    return Object.values(location!.attrs ?? {}).map(({startOffset, endOffset}) => {
      const [lead = '', name = '', quote = ''] = /^([^\s=]*)\s*=?\s*(["']?)/.exec(html.slice(startOffset, endOffset))!
      return {name, start: from + startOffset + lead.length, end: from + endOffset - quote.length}
    })
  }

  const ignore = (): void => {}
  const tokenizer: Tokenizer = new Tokenizer(
    {sourceCodeLocationInfo: true},
    {
      onStartTag(token) {
        passTo(token.location!)
        const [name, attributes] = [nameOf(token), attributesOf(token)]
        markup.open(name, from + token.location!.startOffset, attributes)
        for (const {name, end} of attributes) readInsetsUpTo(end!, name)
        if (token.selfClosing) markup.close(name, from + at)
        else markup.closeIfVoid(name, from + at)
        if (token.selfClosing || !Object.hasOwn(rawModes, name)) return
        tokenizer.state = rawModes[name]!
        if (name === 'script') script = token
      },
      onEndTag(token) {
        passTo(token.location!)
        markup.close(nameOf(token), from + token.location!.startOffset)
      },
      onComment({location}) {
        passTo(location!)
        const {startOffset, endOffset} = location!
        if (html[Math.min(endOffset, html.length) - 1] !== '>')
          markup.add(
            unread(markup.source, from + startOffset, to, `${/^\S{1,5}/.exec(html.slice(startOffset))} is not closed`)
          )
      },
      onDoctype: ({location}) => passTo(location!),
      onEof: () => passTo({startOffset: html.length, endOffset: html.length}),
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore
    }
  )
  tokenizer.write(html, true)
}
