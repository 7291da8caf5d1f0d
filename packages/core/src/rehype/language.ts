import type {Element, Root, Text} from 'hast'
import type {Processor} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Document} from '../documents/document.ts'
import type {LanguageResolver, NodeLanguage} from '../languages/resolve.ts'
import type {Options} from '../options/schema.ts'
import {readPragmas} from './pragmas.ts'
import {sitePathOf, toolsOf} from './tools.ts'

declare module 'vfile' {
  interface DataMap {
    /** Set by `rehypeLanguage`: the language of text to which no element gives one. */
    pageLanguage: NodeLanguage
    /** Set with it, since the same `<meta>` elements tell both. */
    isRedirect: boolean
  }
}

function setLanguage(node: Element | Text, language: NodeLanguage): void {
  node.data = node.data ? {...node.data, language} : {language}
}

function annotate(tree: Root, ofPage: NodeLanguage, resolver: LanguageResolver): void {
  visit(tree, (node, _, parent) => {
    if (node.type !== 'element' && node.type !== 'text') return
    const inherited = (parent?.type === 'element' && parent.data?.language) || ofPage
    const language = node.type === 'element' ? resolver.ofElement(node, inherited) : inherited
    setLanguage(node, language)
    if (node.type !== 'element') return
    if (node.content) annotate(node.content, language, resolver)
    // Most elements hold only text, and a visit to each node costs more than all else that is done here.
    if (node.children.some(({type}) => type === 'element')) return
    for (const child of node.children) if (child.type === 'text') setLanguage(child, language)
    return SKIP
  })
}

/** The first of langspell's two plugins. It sets `data.language` on every element and text node. */
export function rehypeLanguage(this: Processor, options?: Options | null): (tree: Root, file: VFile) => Promise<void> {
  const toolsFor = toolsOf(this, options)
  return async (tree, file) => {
    const {resolver} = await toolsFor(file)
    const {sitePath = sitePathOf(file), data} = file as Document
    const {contentLanguage, isRedirect} = readPragmas(tree)
    data.isRedirect = isRedirect
    data.pageLanguage = resolver.ofDocument(contentLanguage, {sitePath, data})
    annotate(tree, data.pageLanguage, resolver)
  }
}
