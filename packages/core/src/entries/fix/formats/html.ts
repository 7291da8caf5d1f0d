import {type DefaultTreeAdapterTypes, parse} from 'parse5'
import {shownName} from './data.ts'
import type {Format} from './difference.ts'
import {Embedded} from './difference.ts'
import {translated, typescript} from './script.ts'

type Parsed = DefaultTreeAdapterTypes.Node

const notProse = /^(?:script|style|code|pre|kbd|samp|var|tt|textarea)$/

function embeddedScript(code: string): unknown {
  try {
    return new Embedded(typescript, code)
  } catch {
    // It is JSON or a template. As a string in a script, it gets no edit.
    return code
  }
}

function plainTree(node: Parsed): unknown {
  if ('value' in node) return {text: node.value}
  if (!('childNodes' in node)) return {other: 'data' in node ? node.data : node.nodeName}
  const attributes = 'attrs' in node ? Object.fromEntries(node.attrs.map(({name, value}) => [name, value])) : {}
  const [first] = node.childNodes
  const isScript = node.nodeName === 'script' && first && 'value' in first
  const children = isScript
    ? [embeddedScript(first.value)]
    : ('content' in node ? node.content : node).childNodes.map(plainTree)
  return {tag: node.nodeName, attributes, children}
}

export const html: Format = {
  parse: (text) => plainTree(parse(text, {scriptingEnabled: false})),
  objection(trail) {
    const elements = trail.flatMap(({node}) =>
      typeof node.tag === 'string' ? (node as {tag: string; attributes: Record<string, string>}) : []
    )
    const {tag, attributes} = elements.at(-1)!
    const {key} = trail.at(-1)!
    if (elements.some((element) => translated.test(element.tag))) return 'it is a translation key'
    if (trail.at(-2)?.key === 'attributes') {
      const isShown = shownName.test(key) || (tag === 'meta' && key === 'content')
      return isShown && !/^[:@#]|^(?:v|x|data)-/.test(key)
        ? undefined
        : 'it is an argument, or an attribute that code may read'
    }
    if (key !== 'text' || elements.some((element) => notProse.test(element.tag))) return 'it is code or a comment'
    return tag === 'option' && !('value' in attributes) ? 'it is also the value that its form sends' : undefined
  }
}
