import type {Element} from 'hast'
import {assertDepth} from '../../documents/limits.ts'
import {type ElementKind, isVoid, kindOf, proseAttributes} from '../../html/elements.ts'
import {toProperties} from '../../html/properties.ts'
import {createSvgLineTest} from '../../html/svg-lines.ts'
import {switchInMarkup} from '../../html/switches.ts'
import type {Span} from '../../text/block.ts'
import {type Escapes, entities, placed, TextBuilder} from '../../text/placed-text.ts'
import {hole, type Reading, type SourceText, seam, type Traits} from '../source-text.ts'
import {unread} from './guess.ts'
import {isMessage, isTranslated, shownName, technicalName, translationKey} from './names.ts'

/** An attribute, and where its value is. One whose value is an expression has no place. */
export interface Attribute {
  name: string
  start?: number
  end?: number
}

interface Open {
  element: Element
  start: number
  /** How long the text was when it opened. */
  length: number
  flow: ElementKind['flow']
  isCode: boolean
  /** It gives its text traits of its own, so that text is read apart. */
  isApart: boolean
  traits: Traits
}

const prose: Traits = {role: 'text', status: 'shown', objection: false}
const endedBySibling = /^(?:p|li|dt|dd|tr|td|th|option)$/
const isComponent = /^[A-Z]|[-.:]|^(?:template|slot|)$/
const codeComponent = /^(?:Code(?:Block)?|InlineCode|Pre|Kbd|SyntaxHighlighter|Math|Mermaid)$|(?:Icon|-icon)$/

/** Makes texts of the tags and text that any format's parser finds, by the rules that pages follow. */
export class Markup {
  readonly source: string
  readonly #texts: SourceText[] = []
  readonly #open: Open[] = []
  readonly #samples: Span[] = []
  readonly #startsSvgLine = createSvgLineTest()
  #text = new TextBuilder()

  constructor(source: string) {
    this.source = source
  }

  /** The traits of text at this point, or `undefined` inside code. */
  get traits(): Traits | undefined {
    const {isCode, traits} = this.#open.at(-1) ?? {isCode: false, traits: prose}
    return isCode ? undefined : traits
  }

  open(tagName: string, at: number, attributes: readonly Attribute[] = [], more?: Partial<Traits>): void {
    if (endedBySibling.test(tagName) && this.#open.at(-1)?.element.tagName === tagName) this.close(tagName, at)
    assertDepth(this.#open.length)
    const written = attributes.map(({name, start = 0, end = 0}): [string, string] => [
      name === 'className' ? 'class' : name.toLowerCase(),
      end > start ? this.source.slice(start, end) : hole
    ])
    const element: Element = {type: 'element', tagName, properties: toProperties(written), children: []}
    // A component may be a block or not. Reading it as one can only part words, and never join two.
    const {flow, content}: ElementKind = isComponent.test(tagName)
      ? {flow: 'block', content: codeComponent.test(tagName) ? 'code' : 'prose'}
      : kindOf(element)
    const parent = this.#open.at(-1)
    const own = {...ownTraits(element, written), ...more}
    const isCode = (parent?.isCode ?? false) || content !== 'prose'
    const traits: Traits = {...prose, ...parent?.traits, ...own}
    const open = {element, start: at, length: 0, flow, isCode, isApart: Object.keys(own).length > 0, traits}
    this.#edge(this.#startsSvgLine(element) ? {...open, flow: 'parting'} : open, at)
    open.length = this.#text.text.length
    this.#open.push(open)
    for (const {name, start, end} of attributes) {
      const traits = start === undefined ? undefined : this.traitsOfAttribute(name)
      if (traits) this.add({...placed(this.source, start!, end!, entities), ...traits})
    }
  }

  /** Closes an element that the parser does not, if it can have no content. */
  closeIfVoid(tagName: string, at: number): void {
    if (isVoid.test(tagName)) this.close(tagName, at)
  }

  close(tagName: string, at: number): void {
    const depth = this.#open.findLastIndex(({element}) => element.tagName === tagName)
    if (depth === -1) this.endText()
    else this.#noteUnclosed(depth + 1, at)
    while (depth !== -1 && this.#open.length > depth) {
      const open = this.#open.at(-1)!
      // An image or an icon keeps the words on its two sides from being neighbours.
      const isEmpty = open.length === this.#text.text.length && open.element.tagName !== 'br'
      if (isEmpty && /\S\s[\s\0]*$/.test(this.#text.text.slice(-20))) this.put(`${hole} `, at, at)
      this.#edge(open, at)
      this.#open.pop()
    }
  }

  /** The traits of an attribute of the element that was opened last, or with no name of text. Code has none. */
  traitsOfAttribute(name: string | undefined): Traits | undefined {
    if (name === undefined) return this.traits
    if (this.#open.at(-2)?.isCode || /^[:@#]|^(?:v|x|data)-/.test(name) || technicalName.test(name)) return undefined
    const {element, traits} = this.#open.at(-1)!
    const inherited = {lang: traits.lang, isOff: traits.isOff}
    if (isMessage(element.tagName, name))
      return {role: 'attribute', name, ...inherited, status: 'shown', objection: translationKey, isMessage: true}
    const isProp = isComponent.test(element.tagName)
    const isShown = isProp ? shownName.test(name) : proseAttributes(element).some(([prose]) => prose === name)
    if (!isShown && !isProp && !/^(?:content|value|label)$/.test(name)) return undefined
    const objection = isShown ? traits.objection : 'it is an argument, or an attribute that code may read'
    return {role: 'attribute', name, ...inherited, status: isShown ? traits.status : 'possible', objection}
  }

  text(start: number, end: number, how: Escapes = entities): void {
    const top = this.#open.at(-1)
    if (!top?.isCode) this.#text.copy(this.source, start, end, how)
    else if (top.flow !== 'unseen') this.code(start, end)
  }

  /** Text that is not written letter for letter, such as a hole, a seam or an escaped sign. */
  put(text: string, start: number, end: number): void {
    if (!this.#open.at(-1)?.isCode) this.#text.put(text, start, end)
  }

  code(start: number, end: number): void {
    this.#samples.push({start, end})
  }

  /** Takes texts that were read in another way. */
  add(texts: SourceText | SourceText[]): void {
    for (const sourceText of [texts].flat()) if (/\p{L}/u.test(sourceText.text)) this.#texts.push(sourceText)
  }

  /** Takes what `read` finds in the file as it was written, as text with some traits or else as code. For an expression that is a hole here. */
  addShown(written: string, traits: Traits | undefined, read: (markup: Markup) => void): void {
    const [own, tagName] = [new Markup(written), traits ? 'span' : 'code']
    own.open(tagName, 0, [], traits)
    read(own)
    own.close(tagName, 0)
    this.add(own.finish().texts)
  }

  endText(): void {
    if (this.#text.text === '') return
    this.add(Object.assign(this.#text.finish(), this.traits ?? prose))
    this.#text = new TextBuilder()
  }

  finish(): Reading {
    this.#noteUnclosed(0, this.source.length)
    this.endText()
    const code = this.#samples.map(({start, end}) => `${this.source.slice(start, end)} `).join('')
    return {texts: this.#texts, code, samples: this.#samples}
  }

  /** Code that nothing closes, from some depth on, may have taken in prose. */
  #noteUnclosed(depth: number, end: number): void {
    const open = this.#open.slice(depth).find(({isCode}) => isCode)
    if (open && !this.#open[depth - 1]?.isCode)
      this.add(unread(this.source, open.start, end, `<${open.element.tagName}> is not closed`))
  }

  #edge({flow, isCode, isApart}: Open, at: number): void {
    if (flow === 'block' || isApart) this.endText()
    else if (flow !== 'unseen') this.put(flow !== 'inline' ? '\n' : isCode ? hole : seam, at, at)
  }
}

function ownTraits(element: Element, attributes: [string, string][]): Partial<Traits> {
  const {tagName, properties} = element
  const [lang, isOn] = [properties.xmlLang ?? properties.lang, switchInMarkup(element)]
  const isLanguage = typeof lang === 'string' && !lang.includes(hole) && !/^(?:script|style|template)$/.test(tagName)
  return {
    ...(isLanguage && {lang}),
    ...(isOn !== undefined && {isOff: !isOn}),
    ...(/^h[1-6]$/.test(tagName) && {isHeading: true}),
    ...(/^(?:blockquote|q)$/.test(tagName) && {isQuotation: true}),
    ...(isTranslated(tagName, attributes) && {objection: translationKey}),
    ...(/^(?:del|s|strike)$/.test(tagName) && {objection: 'it is struck out, and so may be wrong on purpose'}),
    ...(tagName === 'option' && !('value' in properties) && {objection: 'it is also the value that its form sends'})
  }
}
