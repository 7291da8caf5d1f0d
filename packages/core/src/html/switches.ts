import type {Element, Root} from 'hast'
import {selectElements} from '../options/selectors.ts'
import type {PageSettings} from '../options/settings.ts'

/** Total Validator's classes. */
export function isIgnoreClass(name: string | number): boolean {
  return typeof name === 'string' && name[0] === '-' && /^-tv-ignore(?:-spellcheck$|(?::\w+)*:E031(?::|$))/.test(name)
}

function isWord(value: unknown, word: string): boolean {
  return value !== undefined && String(value).toLowerCase() === word
}

/** Tells whether markup or selectors turn checking on or off at an element; `undefined` when neither speaks. */
export function createSwitches(tree: Root, settings: PageSettings): (element: Element) => boolean | undefined {
  const on = selectElements(settings.checkSelectors, tree)
  const off = selectElements(settings.ignoreSelectors, tree)
  return (element) => {
    if (on.size > 0 && on.has(element)) return true
    if (off.size > 0 && off.has(element)) return false
    return switchInMarkup(element)
  }
}

/** The same for an element's own attributes alone. */
export function switchInMarkup({properties: {spellCheck, translate, className}}: Element): boolean | undefined {
  if (Array.isArray(className) && className.some(isIgnoreClass)) return false
  if (spellCheck === undefined && translate === undefined) return undefined
  if (isWord(spellCheck, 'false')) return false
  if (isWord(spellCheck, 'true') || spellCheck === '') return true
  if (isWord(translate, 'no')) return false
  return isWord(translate, 'yes') || translate === '' ? true : undefined
}
