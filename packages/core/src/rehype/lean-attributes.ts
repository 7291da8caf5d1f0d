import {hasTellingClass} from '../html/telling-classes.ts'

const readNames = new Set(
  'lang xml:lang spellcheck translate hreflang http-equiv content name property type value alt title placeholder label abbr aria-label aria-description aria-placeholder aria-roledescription aria-valuetext shadowrootmode'.split(
    ' '
  )
)

/** These decide where SVG and MathML end. */
const parserNames = new Set(['encoding', 'color', 'face', 'size'])

/** The parser reopens these when they are misnested, and tells them apart by all of their attributes. */
const reopenedTags = new Set('b big code em font i nobr s small strike strong tt u'.split(' '))

/** Whether the language and text stages read an attribute as a property. They read a link's address only for a language code in it. */
export function isRead(name: string, value: string): boolean {
  if (name === 'class') return hasTellingClass(value)
  return name === 'href' ? /(?:^|\/)[a-z]{2}(?:[-_][a-z]+)?(?:\/|$)/i.test(value) : readNames.has(name)
}

/** Whether a lean tree must keep an attribute. A word in a link to another site is compared with its address. */
export function isKept(tagName: string, name: string, value: string): boolean {
  return (
    reopenedTags.has(tagName) ||
    isRead(name, value) ||
    (name === 'href' && /^(?:https?:|mailto:|\/\/)/i.test(value)) ||
    parserNames.has(name)
  )
}
