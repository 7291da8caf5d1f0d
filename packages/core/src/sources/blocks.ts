import type {Element, ElementContent, Root} from 'hast'
import {lastAtOrBefore} from '../support/collections.ts'
import {hole, type Reading, type SourceText, seam} from './source-text.ts'

/** A tree of texts for the stages that a page goes through, and the way back from its offsets. */
export interface PassageTree {
  tree: Root
  at(offset: number): {sourceText: SourceText; index: number}
}

const maxShownCode = 40

function element(tagName: string, children: ElementContent[], properties: Element['properties'] = {}): Element {
  return {type: 'element', tagName, properties, children}
}

function childrenOf(sourceText: SourceText, start: number, source: string): ElementContent[] {
  return [...sourceText.text.matchAll(new RegExp(`${hole}+|[^${hole}${seam}]+`, 'g'))].map(({0: value, index}) => {
    if (value[0] !== hole) {
      const point = {line: 1, column: 1, offset: start + index}
      const text: ElementContent = {type: 'text', value, position: {start: point, end: point}}
      return element('span', [text])
    }
    const written = source.slice(sourceText.startOf(index), sourceText.endOf(index + value.length - 1))
    return element('var', [
      {type: 'text', value: written && written.length <= maxShownCode && !written.includes('\n') ? written : '…'}
    ])
  })
}

export function passageTree(texts: SourceText[], {code = '', ignoredWords = []}: Reading, source: string): PassageTree {
  let next = 0
  const placed = texts.map((sourceText) => {
    const start = next
    next += sourceText.text.length + 1
    return {sourceText, start}
  })
  const children = placed.map(({sourceText, start}) =>
    element(sourceText.isHeading ? 'h2' : 'p', childrenOf(sourceText, start, source), {
      lang: sourceText.lang,
      spellCheck: sourceText.isOff ? 'false' : undefined
    })
  )
  const comment: ElementContent = {type: 'comment', value: `langspell:ignore ${ignoredWords.join(' ')}`}
  return {
    tree: {type: 'root', children: [comment, ...children, element('pre', [{type: 'text', value: code}])]},
    at(offset) {
      const {sourceText, start} = placed[lastAtOrBefore(placed, offset, (each) => each.start)]!
      return {sourceText, index: offset - start}
    }
  }
}
