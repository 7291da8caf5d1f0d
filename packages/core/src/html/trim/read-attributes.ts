// Which attributes the check reads. Whatever starts to read another must be added here, or it will find that one missing.
import {remembered} from '../../support/remembered.ts'
import {describingMeta, isTelling, proseEverywhere} from '../elements.ts'
import {isIgnoreClass} from '../switches.ts'
import type {Attribute, StartTag} from './read-tags.ts'

/** These say something of all that is inside their element, and are not text themselves. */
export const inheritedAttributes: ReadonlySet<string> = new Set(['lang', 'xml:lang', 'spellcheck', 'translate'])

const everywhere = new Set([...inheritedAttributes, ...proseEverywhere.map(([name]) => name)])

/** Those of `font` and `annotation-xml` are for the parser, which tells by them where SVG and MathML end. */
const byElement = new Map(
  Object.entries({
    a: ['hreflang'],
    'annotation-xml': ['encoding'],
    font: ['color', 'face', 'size'],
    input: ['type', 'value'],
    optgroup: ['label'],
    option: ['label'],
    template: ['shadowrootmode'],
    text: ['y'],
    th: ['abbr'],
    track: ['label'],
    tspan: ['y', 'dy']
  })
)

/** It leads to another site, or has a folder that could be named for a language, as in `/pt-br/`. */
const tellingAddress = /[:&]|\/\/|(?:^|\/)[a-z]{2}(?:[-_][a-z]+)?(?:\/|$)/i

const hasTellingClass = remembered(
  (classes) => classes.includes('&') || classes.split(/\s+/).some((name) => isTelling(name) || isIgnoreClass(name))
)

export function isPragma({name, attributes}: StartTag): boolean {
  return (
    name === 'meta' && attributes.some(({name, value}) => name === 'http-equiv' && /refresh|language|&/i.test(value))
  )
}

function isDescription({attributes}: StartTag): boolean {
  return attributes.some(({name, value}) => /^(?:name|property)$/.test(name) && describingMeta.test(value))
}

export function isReadAttribute({name, value}: Attribute, tag: StartTag): boolean {
  if (name === 'class') return hasTellingClass(value) || (tag.name === 'div' && /^\s*(?:fragment|line)\s*$/.test(value))
  if (name === 'href') return tag.name === 'a' && tellingAddress.test(value)
  if (tag.name === 'meta') return isDescription(tag) || isPragma(tag) || value.includes('&#')
  return everywhere.has(name) || (byElement.get(tag.name)?.includes(name) ?? false)
}
