import type {Root} from 'hast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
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

function annotate(tree: Root, ofPage: NodeLanguage, resolver: LanguageResolver): void {
  visit(tree, (node, _, parent) => {
    if (node.type !== 'element' && node.type !== 'text') return
    const inherited = (parent?.type === 'element' && parent.data?.language) || ofPage
    const language = node.type === 'element' ? resolver.ofElement(node, inherited) : inherited
    node.data = {...node.data, language}
    if (node.type === 'element' && node.content) annotate(node.content, language, resolver)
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
