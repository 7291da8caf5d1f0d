import {lazyByKey} from '../../support/lazy.ts'
import {isLandmark, isVoid} from '../elements.ts'

/** What the parser and the check make of an element, by its name alone. */
export interface TagTraits {
  /** In lower case. */
  name: string
  isVoid: boolean
  isLandmark: boolean
  mayLackEndTag: boolean
  hasRawText: boolean
  /** In it, the parser may take the contents of `<title>` or `<style>` for tags. */
  hasOwnRules: boolean
  belongsInHead: boolean
  /** It only groups its contents. Custom elements do too, but for those of icons and formulas. */
  isWrapper: boolean
}

/** A page has tens of thousands of tags, and a few dozen names. */
export function createTraitsFinder(): (written: string) => TagTraits {
  return lazyByKey((written: string) => {
    const name = written.toLowerCase()
    return {
      name,
      isVoid: isVoid.test(name),
      isLandmark: isLandmark(name),
      mayLackEndTag: /^(?:p|li|d[dt]|t[rdh]|t(?:head|body|foot)|option|optgroup|r[pt]|colgroup|head|body|html)$/.test(
        name
      ),
      hasRawText: /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/.test(name),
      hasOwnRules: /^(?:svg|math|select)$/.test(name),
      belongsInHead: /^(?:meta|link|script|style|title|base|noscript|template)$/.test(name),
      isWrapper: /^(?:html|body|div|main|section|article|(?!m(?:at|d|jx)-|annotation-)[a-z]+-.+)$/.test(name)
    }
  })
}
