import type {Element, Literal, Root, Text} from 'hast'
import {assertDepth} from '../documents/limits.ts'
import {directiveIn} from '../html/directives.ts'
import {type ElementKind, isObject, isSign, kindOf, proseAttributes} from '../html/elements.ts'
import {createSwitches} from '../html/switches.ts'
import type {NodeLanguage} from '../languages/resolve.ts'
import type {PageSettings} from '../options/settings.ts'
import {BlockBuilder, type DocumentText, emptyText, partingCharacter} from '../text/block.ts'
import {createPlacer} from './place.ts'

type Mode = 'checked' | 'code' | 'off' | 'skipped'

interface State {
  language: NodeLanguage
  mode: Mode
  /** The nearest block is unchecked, so its text is not even context for a finding. */
  isHidden: boolean
  link?: Element
}

function modeOf(element: Element, {content}: ElementKind, inherited: Mode, verdict: boolean | undefined): Mode {
  if (verdict) return 'checked'
  if (content === 'code') return 'code'
  if (inherited !== 'checked') return inherited
  if (verdict === false) return 'off'
  return content === 'skipped' || isSign(element) ? 'skipped' : inherited
}

/** The text of a page whose nodes have their languages. `source` is what it was parsed from, or `''`. */
export function readText(tree: Root, source: string, language: NodeLanguage, settings: PageSettings): DocumentText {
  const text = emptyText()
  const builder = new BlockBuilder(text.blocks)
  const attributes = new BlockBuilder(text.blocks)
  const switchAt = createSwitches(tree, settings)
  const placerFor = createPlacer(source)
  const ancestors: (Root | Element)[] = []
  const seenAttributes = new Set<string>()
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

  function readTextNode(node: Text, {language, mode: inherited, isHidden, link}: State): void {
    const mode = isDisabled && inherited === 'checked' ? 'off' : inherited
    if (mode === 'checked') {
      const [{value}, parent] = [node, ancestors.at(-1)!]
      const [tagName, isOnlyChild] = [(parent as Element).tagName, parent.children.length === 1]
      builder.addText({value, tagName, isOnlyChild, link, pointAt: placerFor(node, value)}, language)
      return
    }
    if (mode === 'code') text.code += node.value
    else if (mode === 'off') text.unchecked.push({reason: 'turned-off', text: node.value})
    if (isHidden) builder.part(' ')
    else builder.addUnchecked(node.value)
  }

  function readComment(comment: string): void {
    const directive = directiveIn(comment)
    if (directive?.action === 'ignore') text.ignoredWords.push(...directive.words)
    else if (directive) isDisabled = directive.action === 'disable'
  }

  function markEdge(flow: ElementKind['flow'], isStart: boolean): void {
    if (flow === 'block') builder.end()
    else if (flow !== 'inline') builder.part(flow === 'raised' ? partingCharacter : ' ')
    else if (isStart) builder.openInline()
    else builder.closeInline()
  }

  function readElement(element: Element, parent: State): void {
    assertDepth(ancestors.length)
    const kind = kindOf(element)
    const lastWord = settings.shouldCheck?.(element, [...ancestors]) ?? undefined
    const verdict = lastWord ?? switchAt(element)
    if (kind.flow === 'unseen' && (kind.content === 'none' || !verdict)) return
    const language = element.data?.language ?? parent.language
    const mode = modeOf(element, kind, parent.mode, verdict)
    // A field's placeholder is prose although its contents are not.
    if (!isDisabled && (mode === 'checked' || (mode === 'skipped' && /^textarea$/i.test(element.tagName))))
      readAttributes(element, language)

    markEdge(kind.flow, true)
    if (kind.content !== 'none') {
      const isHidden = mode !== 'checked' && (kind.flow === 'block' || parent.isHidden)
      const link = element.tagName === 'a' ? element : parent.link
      const state = {language, mode, isHidden, link}
      if (lastWord === false) skipWhole(element, state)
      else readChildren(element, state)
    }
    markEdge(kind.flow, false)
    if (isObject(element, kind)) builder.addObject()
    if (mode === 'code' && element.tagName !== 'span') text.code += ' '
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
      else if (node.type === 'comment') readComment(node.value)
      // remark-rehype leaves the HTML in Markdown unparsed.
      else if ((node.type as string) === 'raw')
        readComment(/^\s*<!--(.*?)-->/s.exec((node as Literal).value)?.[1] ?? '')
    }
    ancestors.pop()
  }

  readChildren(tree, {language, mode: 'checked', isHidden: false})
  builder.end()
  return text
}
