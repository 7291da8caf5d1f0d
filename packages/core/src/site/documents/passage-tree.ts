import type {Element, ElementContent, Root} from 'hast'
import type {Offsets} from '../../page/input/offsets.ts'
import {hole, type Passage, type Reading, seam} from '../../sources/passage.ts'
import {lastAtOrBefore} from '../../support/collections.ts'

/** A tree of passages for the stages that a page goes through, and the way back from its offsets. */
export interface PassageTree {
  tree: Root
  at(offset: number): {passage: Passage; index: number}
}

const maxShownCode = 40

function element(tagName: string, children: ElementContent[], properties: Element['properties'] = {}): Element {
  return {type: 'element', tagName, properties, children}
}

function childrenOf(passage: Passage, start: number, source: string): ElementContent[] {
  return [...passage.text.matchAll(new RegExp(`${hole}+|[^${hole}${seam}]+`, 'g'))].map(({0: value, index}) => {
    if (value[0] !== hole) {
      const text: ElementContent & Offsets = {type: 'text', value, start: start + index}
      return element('span', [text])
    }
    const written = source.slice(passage.startOf(index), passage.endOf(index + value.length - 1))
    return element('var', [
      {type: 'text', value: written && written.length <= maxShownCode && !written.includes('\n') ? written : '…'}
    ])
  })
}

export function passageTree(passages: Passage[], {code = '', ignoredWords = []}: Reading, source: string): PassageTree {
  let next = 0
  const placed = passages.map((passage) => {
    const start = next
    next += passage.text.length + 1
    return {passage, start}
  })
  const children = placed.map(({passage, start}) =>
    element(passage.isHeading ? 'h2' : 'p', childrenOf(passage, start, source), {
      lang: passage.lang,
      spellCheck: passage.isOff ? 'false' : undefined
    })
  )
  const comment: ElementContent = {type: 'comment', value: `langspell:ignore ${ignoredWords.join(' ')}`}
  return {
    tree: {type: 'root', children: [comment, ...children, element('pre', [{type: 'text', value: code}])]},
    at(offset) {
      const {passage, start} = placed[lastAtOrBefore(placed, offset, (each) => each.start)]!
      return {passage, index: offset - start}
    }
  }
}
