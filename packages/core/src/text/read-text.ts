import type {Element, Root, Text} from 'hast'
import {assertDepth} from '../input/limits.ts'
import {startOf} from '../input/offsets.ts'
import type {LanguageResolver, NodeLanguage} from '../language/resolve.ts'
import type {PageSettings} from '../options/settings.ts'
import {attributeBlock, type Block, BlockBuilder, partingCharacter} from './block.ts'
import {
  absentElements,
  blockElements,
  codeElements,
  partingElements,
  proseAttributes,
  skippedElements
} from './elements.ts'
import {createSwitches} from './switches.ts'

export interface TextSink {
  onBlock(block: Block): void
  /** Text in code samples. */
  onCode(text: string): void
  /** Prose for which the page or the options turned checking off. */
  onTurnedOff(text: string): void
}

type Mode = 'checked' | 'code' | 'off' | 'skipped'

interface State {
  language: NodeLanguage
  mode: Mode
  /** The nearest block is unchecked, so its text is not even context for a finding. */
  isHidden: boolean
}

/** A raised or lowered ending, as in 2nd, Mlle or H2O, is not a word. */
function isEnding({tagName, children}: Element): boolean {
  const [only] = children
  return (
    (tagName === 'sup' || tagName === 'sub') &&
    children.length === 1 &&
    only?.type === 'text' &&
    /^\S{1,4}$/.test(only.value)
  )
}

/** Walks a page and hands its text to the sink, a block at a time. */
export function readText(
  tree: Root,
  language: NodeLanguage,
  resolver: LanguageResolver,
  settings: PageSettings,
  sink: TextSink
): void {
  const builder = new BlockBuilder(sink.onBlock)
  const switchAt = createSwitches(tree, settings)
  const ancestors: (Root | Element)[] = []
  const seenAttributes = new Set<string>()

  function modeOf(element: Element, inherited: Mode, verdict: boolean | undefined): Mode {
    if (verdict) return 'checked'
    if (codeElements.has(element.tagName)) return 'code'
    if (inherited !== 'checked') return inherited
    if (verdict === false) return 'off'
    return skippedElements.has(element.tagName) || isEnding(element) ? 'skipped' : inherited
  }

  function readAttributes(element: Element, language: NodeLanguage): void {
    const start = startOf(element)
    for (const [name, property] of proseAttributes(element)) {
      const value = element.properties[property]
      if (typeof value !== 'string' || value === '') continue
      // The parser copies a misnested element. Its attributes were written once, so they are read once.
      const key = `${element.tagName} ${name} ${value}`
      if (seenAttributes.has(start === undefined ? key : `${start} ${name}`)) continue
      if (start !== undefined) seenAttributes.add(key).add(`${start} ${name}`)
      sink.onBlock(attributeBlock(element, name, value, language))
    }
  }

  function readTextNode(node: Text, {language, mode, isHidden}: State): void {
    if (mode === 'checked') {
      builder.addText(node, language)
      return
    }
    if (mode === 'code') sink.onCode(node.value)
    else if (mode === 'off') sink.onTurnedOff(node.value)
    if (isHidden) builder.part(' ')
    else builder.addUnchecked(node.value)
  }

  function readElement(element: Element, parent: State): void {
    assertDepth(ancestors.length)
    const {tagName} = element
    const lastWord = settings.shouldCheck?.(element, [...ancestors]) ?? undefined
    const verdict = lastWord ?? switchAt(element)
    const language = resolver.ofElement(element, parent.language)
    const mode = modeOf(element, parent.mode, verdict)
    const isBlock = blockElements.has(tagName)
    const isRuby = tagName === 'rt' || tagName === 'rtc'
    // A field's placeholder is prose although its contents are not.
    const hasProseAttributes = mode === 'checked' || (tagName === 'textarea' && mode === 'skipped')
    if (settings.check.attributes && hasProseAttributes) readAttributes(element, language)

    const parting = partingElements.has(tagName) || (isRuby && verdict) ? ' ' : tagName === 'sup' && partingCharacter
    if (isBlock) builder.end()
    else if (parting) builder.part(parting)
    else if (absentElements.has(tagName) || tagName === 'wbr' || isRuby) return
    else builder.openInline()

    if (!absentElements.has(tagName)) {
      const isHidden = isBlock ? mode !== 'checked' : parent.isHidden && mode !== 'checked'
      const isSame = language === parent.language && mode === parent.mode && isHidden === parent.isHidden
      if (lastWord === false) skipWhole(element, {language, mode, isHidden})
      else readChildren(element, isSame ? parent : {language, mode, isHidden})
    }

    if (isBlock) builder.end()
    else if (parting) builder.part(parting)
    else builder.closeInline()
  }

  /** Nothing inside can turn checking back on. */
  function skipWhole(element: Element, state: State): void {
    for (const node of element.children) {
      if (node.type === 'text') readTextNode(node, state)
      else if (node.type === 'element' && !absentElements.has(node.tagName)) skipWhole(node, state)
    }
  }

  function readChildren(parent: Root | Element, state: State): void {
    ancestors.push(parent)
    for (const node of parent.children) {
      if (node.type === 'text') readTextNode(node, state)
      else if (node.type === 'element') readElement(node, state)
    }
    ancestors.pop()
  }

  readChildren(tree, {language, mode: 'checked', isHidden: false})
  builder.end()
}
