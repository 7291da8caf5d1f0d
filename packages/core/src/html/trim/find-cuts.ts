// Most of a themed page is markup that the check never reads, and parsing it would be the slowest step of all.

import {maxDepth, maxElements} from '../../documents/limits.ts'
import type {Span} from '../../support/line-index.ts'
import {remembered} from '../../support/remembered.ts'
import {isTelling} from '../elements.ts'
import {codeClass} from '../telling-classes.ts'
import {inheritedAttributes, isPragma, isReadAttribute} from './read-attributes.ts'
import {type Attribute, readTags, type StartTag, type TagListener} from './read-tags.ts'

/** A stretch to leave out, and what stands in its place. */
export interface Cut extends Span {
  filler: string
}

/** An element such as `<nav>` that can be checked by itself, with the start tags of the ancestors that have a say in it. */
export interface Landmark extends Span {
  name: string
  ancestors: Span[]
}

export interface Cuts {
  /** In their order. */
  cuts: Cut[]
  landmarks: Landmark[]
}

interface OpenElement {
  tag: StartTag
  /** Those of its attributes that stay. */
  kept: Attribute[]
  /** How many cuts there were before its start tag. */
  cutsBefore: number
}

/** Joined to the text after the next tag, this would become a tag or a character reference. */
const unfinishedMarkup = /(?:<\/?|&[#\w]*)$/

class CutFinder implements TagListener {
  hasGivenUp = false
  readonly cuts: Cut[] = []
  readonly landmarks: Landmark[] = []
  /** Each end tag has closed what was last opened, so the parser nests the elements as they are written. */
  isWellNested = true
  hasPragma = false
  readonly #html: string
  readonly #open: OpenElement[] = []
  #tags = 0
  #withOwnRules = 0
  #isInHead = false
  #lastTagEnd = 0
  /** The open code sample, while it has nothing but highlighting in it, and the cuts that would take that out. */
  #sample: {element: OpenElement; cuts: Cut[]; cutsBefore: number} | undefined

  constructor(html: string) {
    this.#html = html
  }

  onStartTag(tag: StartTag): void {
    const {name, traits} = tag
    const parent = this.#open[this.#open.length - 1]?.tag.name
    if (++this.#tags > maxElements || this.#open.length > maxDepth / 2 || name === 'frameset') this.hasGivenUp = true
    if (name === parent && traits.mayLackEndTag) this.#open.pop()
    // The attributes of a late `<html>` or `<body>` hold for all that came before it too.
    const isLateBody = name === 'body' && (this.landmarks.length > 0 || (parent !== 'html' && parent !== 'head'))
    if (isLateBody || (name === 'html' && this.#tags > 1)) this.isWellNested = false
    this.#isInHead = name === 'head' ? this.#tags <= 2 : this.#isInHead && traits.belongsInHead
    this.hasPragma ||= isPragma(tag)
    const element = {tag, cutsBefore: this.cuts.length, kept: this.#cutAttributes(tag)}
    this.#noteInSample(element)
    const isEmpty = traits.isVoid || (tag.closesItself && (this.#withOwnRules > 0 || name === 'svg' || name === 'math'))
    if (isEmpty) this.#cutFromHead(element, tag.end)
    else {
      this.#open.push(element)
      if (traits.hasOwnRules) this.#withOwnRules++
    }
    if (!traits.hasRawText) this.#lastTagEnd = tag.end
    else if (isEmpty) this.hasGivenUp = true
  }

  onEndTag(name: string, start: number, end: number): void {
    // The parser puts what comes after these into the body all the same.
    if (name === 'body' || name === 'html') return
    const element = this.#open[this.#open.length - 1]?.tag.name === name ? this.#open.pop() : this.#closeUpTo(name)
    if (name === 'head') this.#isInHead = false
    if (element) this.#close(element, start, end)
    this.#lastTagEnd = end
  }

  onText(start: number, end: number): void {
    const parent = this.#open[this.#open.length - 1]?.tag
    if (parent?.traits.hasRawText) {
      const text = this.#html.slice(start, end)
      const isDoublyEscaped = parent.name === 'script' && text.includes('<!--') && /<script/i.test(text)
      if (isDoublyEscaped || (this.#withOwnRules > 0 && text.includes('<'))) this.hasGivenUp = true
    } else if (this.#isInHead) this.#isInHead = this.#html.slice(start, end).trim() === ''
    else if (this.#sample && unfinishedMarkup.test(this.#html.slice(Math.max(start, end - 40), end)))
      this.#sample = undefined
  }

  onOther(isCdata: boolean): void {
    this.hasGivenUp ||= isCdata
    this.#sample = undefined
  }

  /** For an end tag that is not that of the innermost element. */
  #closeUpTo(name: string): OpenElement | undefined {
    const index = this.#open.findLastIndex(({tag}) => tag.name === name)
    const [element, ...unclosed] = index === -1 ? [] : this.#open.splice(index)
    // A paragraph's end tag may come after a block that has closed it already.
    if (element ? unclosed.some(({tag}) => !tag.traits.mayLackEndTag) : name !== 'p') this.isWellNested = false
    this.#sample = undefined
    return element
  }

  #cutAttributes(tag: StartTag): Attribute[] {
    if (tag.attributes.length === 0) return tag.attributes
    return tag.attributes.filter((attribute) => {
      // Of two with one name, the first counts.
      if (isReadAttribute(attribute, tag) && tag.attributes.find(({name}) => name === attribute.name) === attribute)
        return true
      const isBeforeSpace = this.#html.charCodeAt(attribute.end) <= 32 || attribute.end === tag.end - 1
      this.cuts.push({start: attribute.from, end: attribute.end, filler: isBeforeSpace ? '' : ' '})
      return false
    })
  }

  #noteInSample(element: OpenElement): void {
    const {tag, kept} = element
    const sample = this.#sample
    const isBlockPart = sample?.element.tag.name === 'pre' && (tag.name === 'div' || tag.name === 'code')
    if (sample && (isBlockPart || tag.name === 'span') && kept.every(isHighlighting))
      sample.cuts.push({start: tag.start, end: tag.end, filler: ''})
    else if ((tag.name === 'pre' || tag.name === 'code') && this.#withOwnRules === 0 && !kept.some(isSwitch))
      this.#sample = {element, cuts: [], cutsBefore: this.cuts.length}
    else this.#sample = undefined
  }

  #close(element: OpenElement, start: number, end: number): void {
    const {tag} = element
    const sample = this.#sample
    if (sample?.element === element) {
      this.cuts.length = sample.cutsBefore
      for (const cut of sample.cuts) this.cuts.push(cut)
      this.#sample = undefined
    } else sample?.cuts.push({start, end, filler: tag.name === 'span' ? '' : ' '})
    if (tag.traits.hasOwnRules) this.#withOwnRules--
    else if ((tag.name === 'script' || tag.name === 'style') && this.#withOwnRules === 0) {
      this.cuts.push({start: tag.end, end: start, filler: ''})
      this.#cutFromHead(element, end)
    } else if (tag.traits.isLandmark) this.#noteLandmark(tag, end)
  }

  /** A build adds and drops scripts, styles and links to them, and the page is then still the same to the check. */
  #cutFromHead({tag, kept, cutsBefore}: OpenElement, end: number): void {
    if (!this.#isInHead || kept.length > 0) return
    const isAfterSpace = this.#html.slice(this.#lastTagEnd, tag.start).trim() === ''
    this.cuts.length = cutsBefore
    this.cuts.push({start: isAfterSpace ? this.#lastTagEnd : tag.start, end, filler: ''})
  }

  #noteLandmark({name, start}: StartTag, end: number): void {
    const isNeutral = ({tag, kept}: OpenElement): boolean =>
      tag.traits.isWrapper && kept.every((attribute) => inheritedAttributes.has(attribute.name))
    if (!this.#open.every(isNeutral)) return
    this.landmarks.push({name, start, end, ancestors: this.#open.flatMap(({tag, kept}) => (kept[0] ? tag : []))})
  }
}

const isOfHighlighter = remembered((classes) =>
  classes.split(' ').every((name) => codeClass.test(name) || !isTelling(name))
)

function isHighlighting({name, value}: Attribute): boolean {
  return name === 'class' && isOfHighlighter(value)
}

function isSwitch({name}: Attribute): boolean {
  return name === 'spellcheck' || name === 'translate'
}

/** What can be left out of a page, or `undefined` if the parser might see other tags in it than the tokenizer does. */
export function findCuts(html: string): Cuts | undefined {
  const finder = new CutFinder(html)
  readTags(html, finder)
  if (finder.hasGivenUp) return undefined
  return {cuts: finder.cuts, landmarks: finder.isWellNested && !finder.hasPragma ? finder.landmarks : []}
}
