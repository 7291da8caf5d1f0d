import type {Comment, Element, Root, Text} from 'hast'
import {assertDepth, UnreadableDocument} from '../documents/limits.ts'
import {directiveIn} from '../html/directives.ts'
import {type ElementKind, isLandmark, isObject, isSign, kindOf, proseAttributes} from '../html/elements.ts'
import {createSvgLineTest} from '../html/svg-lines.ts'
import {createSwitches} from '../html/switches.ts'
import type {NodeLanguage} from '../languages/resolve.ts'
import type {PageSettings} from '../options/settings.ts'
import {causeOf} from '../support/errors.ts'
import {lineIndex} from '../support/line-index.ts'
import {BlockBuilder, type DocumentText, partingCharacter} from '../text/block.ts'
import {createPlacer} from './place.ts'
import {hiddenText, isUnclosed} from './unclosed.ts'

type Mode = 'checked' | 'code' | 'maybe-code' | 'off' | 'skipped'

interface State {
  language: NodeLanguage
  mode: Mode
  /** The nearest block is unchecked, so its text is not even context for a finding. */
  isHidden: boolean
  link?: Element
  isQuotation?: boolean
}

function modeOf(
  element: Element,
  {content, isGuess}: ElementKind,
  inherited: Mode,
  verdict: boolean | undefined
): Mode {
  if (verdict) return 'checked'
  if (content === 'code') return isGuess && inherited !== 'code' ? 'maybe-code' : 'code'
  if (inherited !== 'checked') return inherited
  if (verdict === false) return 'off'
  return content === 'skipped' || isSign(element) ? 'skipped' : inherited
}

/** Adds to `text` that of a page whose nodes have their languages. `source` is what it was parsed from, or `''`. */
export function readText(
  tree: Root,
  text: DocumentText,
  source: string,
  language: NodeLanguage,
  settings: PageSettings
): void {
  const builder = new BlockBuilder(text.blocks)
  const attributes = new BlockBuilder(text.blocks)
  const switchAt = createSwitches(tree, settings)
  const [placerFor, pointAt] = [createPlacer(source), lineIndex(source)]
  const ancestors: (Root | Element)[] = []
  const startsSvgLine = createSvgLineTest()
  const seenAttributes = new Set<string>()
  /** Where each inline code element starts that its page does not close. */
  const unclosedCode = new Set<number | undefined>()
  /** The first block after each start and end of a landmark, which is no neighbour of the block before it. */
  const landmarkEdges: number[] = []
  /** A comment has turned checking off, up to the one that turns it on again. */
  let isDisabled = false

  function readAttributes(element: Element, language: NodeLanguage): void {
    const start = element.position?.start.offset
    for (const [name, property] of proseAttributes(element)) {
      const written = element.properties[property]
      // HAST takes `aria-roledescription` for a list.
      const value = Array.isArray(written) ? written.join(' ') : written
      if (typeof value !== 'string' || value === '') continue
      // The parser copies a misnested element. Its attributes were written once, so they are read once.
      const key = `${element.tagName} ${name} ${value}`
      if (seenAttributes.has(start === undefined ? key : `${start} ${name}`)) continue
      if (start !== undefined) seenAttributes.add(key).add(`${start} ${name}`)
      if (settings.check.attributes) {
        attributes.addText({value, attribute: name, pointAt: placerFor(element, value, name)}, language)
        attributes.end()
      } else text.unchecked.push({reason: 'attributes', text: value})
    }
  }

  function readTextNode(node: Text, {language, mode: inherited, isHidden, link, isQuotation}: State): void {
    const mode = isDisabled && inherited === 'checked' ? 'off' : inherited
    if (mode === 'checked') {
      const [{value}, parent] = [node, ancestors.at(-1)!]
      const [tagName, isOnlyChild] = [(parent as Element).tagName, parent.children.length === 1]
      builder.addText({value, tagName, isOnlyChild, link, isQuotation, pointAt: placerFor(node, value)}, language)
      return
    }
    if (mode === 'code' || mode === 'maybe-code') text.code += node.value
    if (mode === 'maybe-code') text.unchecked.push({reason: mode, text: node.value})
    else if (mode === 'off') text.unchecked.push({reason: 'turned-off', text: node.value})
    if (isHidden) builder.part(' ')
    else builder.addUnchecked(node.value)
  }

  function readComment(comment: string): void {
    const directive = directiveIn(comment)
    if (directive?.action === 'ignore') text.ignoredWords.push(...directive.words)
    else if (directive?.action === 'disable') isDisabled = true
    else if (directive?.action === 'enable') isDisabled = false
  }

  function noteUnclosed(node: Element | Comment): void {
    const hidden = hiddenText(node)
    if (isDisabled || !/\p{L}/u.test(hidden)) return
    const name = node.type === 'comment' ? 'a comment' : `<${node.tagName}>`
    text.unread.push({line: pointAt(node.position!.start.offset!).line, why: `${name} is not closed`})
    text.unchecked.push({reason: 'unreadable', text: hidden})
  }

  /** The parser opens an unclosed `<code>` again in each later block, and there the text is prose. */
  function kindOnPage(element: Element, {mode}: State): ElementKind {
    const [kind, start] = [kindOf(element), element.position?.start.offset]
    if (kind.content === 'prose') return startsSvgLine(element) ? {...kind, flow: 'parting'} : kind
    if (unclosedCode.has(start)) return {flow: 'inline', content: 'prose'}
    if (!isUnclosed(element, source)) return kind
    if (kind.flow === 'inline') unclosedCode.add(start)
    if (mode === 'checked') noteUnclosed(element)
    return kind
  }

  function markEdge(flow: ElementKind['flow'], isStart: boolean): void {
    if (flow === 'block') builder.end()
    else if (flow !== 'inline') builder.part(flow === 'raised' ? partingCharacter : ' ')
    else if (isStart) builder.openInline()
    else builder.closeInline()
  }

  function separate(): void {
    builder.end()
    landmarkEdges.push(text.blocks.length)
  }

  function askUser(element: Element): boolean | undefined {
    try {
      return settings.shouldCheck?.(element, [...ancestors]) ?? undefined
    } catch (error) {
      throw new UnreadableDocument(`shouldCheck failed: ${causeOf(error)}`)
    }
  }

  function readElement(element: Element, parent: State): void {
    assertDepth(ancestors.length)
    const kind = kindOnPage(element, parent)
    const lastWord = askUser(element)
    const verdict = lastWord ?? switchAt(element)
    if (kind.flow === 'unseen' && (kind.content === 'none' || !verdict)) return
    const language = element.data?.language ?? parent.language
    const mode = modeOf(element, kind, parent.mode, verdict)
    const isApart = kind.flow === 'block' && isLandmark(element.tagName)
    if (isApart) separate()
    // A field's placeholder is prose although its contents are not.
    if (!isDisabled && (mode === 'checked' || (mode === 'skipped' && /^textarea$/i.test(element.tagName))))
      readAttributes(element, language)

    markEdge(kind.flow, true)
    if (kind.content !== 'none') {
      const isHidden = mode !== 'checked' && (kind.flow === 'block' || parent.isHidden)
      const link = element.tagName === 'a' ? element : parent.link
      const isQuotation = parent.isQuotation || element.tagName === 'blockquote' || element.tagName === 'q'
      const state = {language, mode, isHidden, link, isQuotation}
      if (lastWord === false) skipWhole(element, state)
      else readChildren(element, state)
    }
    if (kind.isFormula && kind.flow !== 'block') builder.addUnchecked(partingCharacter)
    else markEdge(kind.flow, false)
    if (isApart) separate()
    if (isObject(element, kind)) builder.addObject()
    if ((mode === 'code' || mode === 'maybe-code') && element.tagName !== 'span') text.code += ' '
  }

  /** Nothing inside can turn checking back on. */
  function skipWhole(element: Element, state: State): void {
    for (const node of element.children) {
      if (node.type === 'text') readTextNode(node, state)
      else if (node.type === 'element' && kindOf(node).content !== 'none') skipWhole(node, state)
    }
  }

  function readChildren(parent: Root | Element, state: State): void {
    ancestors.push(parent)
    for (const node of ((parent as Element).content ?? parent).children) {
      if (node.type === 'text') readTextNode(node, state)
      else if (node.type === 'element') readElement(node, state)
      else if (node.type === 'comment' && isUnclosed(node, source)) noteUnclosed(node)
      else if (node.type === 'comment') readComment(node.value)
    }
    ancestors.pop()
  }

  readChildren(tree, {language, mode: 'checked', isHidden: false})
  builder.end()
  for (const edge of landmarkEdges) {
    const [before, after] = [text.blocks[edge - 1], text.blocks[edge]]
    if (before && after) before.next = after.previous = undefined
  }
}
