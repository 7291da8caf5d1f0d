import type {Element, Root} from 'hast'
import {load} from '../support/assets.ts'

/** The elements that any of the selectors match. The selector engine is loaded only for sites that use one. */
export function selectElements(selectors: readonly string[], tree: Root): Set<Element> {
  if (selectors.length === 0) return new Set()
  return new Set(load<typeof import('hast-util-select')>('hast-util-select').selectAll(selectors.join(', '), tree))
}

/** Throws if a selector is malformed or unsupported. */
export function trySelector(selector: string): void {
  const tree: Root = {type: 'root', children: [{type: 'element', tagName: 'p', properties: {}, children: []}]}
  selectElements([selector], tree)
  // A pseudo-class is only looked at once the rest has matched, so each is tried alone as well.
  for (const [pseudo] of selector.replace(/\[[^\]]*\]|\\./g, '').matchAll(/::?[\w-]+(?![\w(-])/g))
    selectElements([pseudo], tree)
}
