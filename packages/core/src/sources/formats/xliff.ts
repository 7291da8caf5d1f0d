import type {XmlElement, XmlError, XmlNode} from '@rgrove/parse-xml'
import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {entities, type PlacedText, TextBuilder} from '../../text/placed-text.ts'
import {expectedBy, readTranslation} from '../reading/values.ts'
import {hole, type Reader, type SourceText, SyntaxFault, seam} from '../source-text.ts'

/** The inline elements of XLIFF 1.2 and 2 that hold text. All others stand for code. */
const holdsText = /^(?:g|mrk|pc)$/

function childOf({children}: XmlElement, name: string): XmlElement | undefined {
  return children.find((child): child is XmlElement => (child as XmlElement).name === name)
}

function parse(text: string): XmlElement {
  const {parseXml} = load<typeof import('@rgrove/parse-xml')>('@rgrove/parse-xml')
  try {
    return parseXml(text, {
      includeOffsets: true,
      preserveCdata: true,
      preserveComments: true,
      ignoreUndefinedEntities: true
    }).root!
  } catch (error) {
    const {message, pos} = error as XmlError
    throw pos === undefined ? error : new SyntaxFault(message.replace(/ \(line [\s\S]*/, ''), pos)
  }
}

function addContent(builder: TextBuilder, text: string, nodes: XmlNode[]): TextBuilder {
  for (const node of nodes) {
    const {type, start, end, name = '', children} = node as XmlElement
    if (type === 'text') builder.copy(text, start, end, entities)
    else if (type === 'cdata') builder.copy(text, start + '<![CDATA['.length, end - ']]>'.length)
    else if (holdsText.test(name)) addContent(builder.put(seam, start, start), text, children).put(seam, end, end)
    else if (type === 'element') builder.put(hole, start, end)
  }
  return builder
}

export const xliff: Reader = (text) => {
  const texts: SourceText[] = []
  let fileLanguage: string | undefined
  const contentOf = (element: XmlElement | undefined): PlacedText | undefined =>
    element && addContent(new TextBuilder(), text, element.children).finish()

  /** `inherited` has the attributes of the elements around this one, such as the languages and the unit's id. */
  function visit(element: XmlElement, inherited: Record<string, string>, depth: number): void {
    assertDepth(depth)
    const all = element.name === 'segment' ? inherited : {...inherited, ...element.attributes}
    if (element.name !== 'trans-unit' && element.name !== 'segment') {
      for (const child of element.children) if (child.type === 'element') visit(child as XmlElement, all, depth + 1)
      return
    }
    const [source, target] = [contentOf(childOf(element, 'source')), contentOf(childOf(element, 'target'))]
    const [from, to] = [all['source-language'] ?? all.srcLang, all['target-language'] ?? all.trgLang]
    const [key, isOff] = [all.resname ?? all.name ?? all.id ?? '', all.translate === 'no']
    const lang = childOf(element, 'target')?.attributes['xml:lang'] ?? to
    if (target?.text.trim())
      texts.push(...readTranslation(target, {key, expected: source && expectedBy([source])}, {lang, isOff}))
    // A file with no other language is the source language's translation file.
    else if (source)
      texts.push(
        ...readTranslation(source, {key, isOriginal: true}, {lang: !to || to === from ? from : undefined, isOff})
      )
    fileLanguage ??= to
  }

  visit(parse(text), {}, 0)
  return {texts, lang: fileLanguage}
}
