import type {Nodes, Root} from 'hast'
import type {Processor} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Document} from '../documents/document.ts'
import type {LanguageResolver, NodeLanguage} from '../languages/resolve.ts'
import type {Options} from '../options/schema.ts'
import {asHtmlTree} from './as-html.ts'
import {readPragmas} from './pragmas.ts'
import {sitePathOf, toolsOf} from './tools.ts'

declare module 'vfile' {
  interface DataMap {
    /** Set by `rehypeLanguage`: the language of `<html>`, or else what stands in for it. */
    pageLanguage: NodeLanguage
    /** Set with it, since the same `<meta>` elements tell both. */
    isRedirect: boolean
  }
}

function setLanguage(node: Nodes, language: NodeLanguage): void {
  node.data = node.data ? {...node.data, language} : {language}
}

export function annotate(tree: Root, ofPage: NodeLanguage, resolver: LanguageResolver): void {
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

/** Gives the nodes of a tree the languages that those at the same places have in its HTML. */
function copyLanguages(html: Root, tree: Root, ofPage: NodeLanguage): void {
  const byOffset = new Map<number | undefined, NodeLanguage | undefined>()
  visit(
    html,
    ({position, data}) => void (position && data?.language && byOffset.set(position.start.offset, data.language))
  )
  visit(tree, (node, _, parent) => {
    if (/^(?:element|text|mdxJsx\w+)$/.test(node.type))
      setLanguage(node, byOffset.get(node.position?.start.offset) ?? parent?.data?.language ?? ofPage)
  })
}

/** The first of langspell's two plugins. It sets `data.language` on every element and text node. */
export function rehypeLanguage(this: Processor, options?: Options | null): (tree: Root, file: VFile) => Promise<void> {
  const toolsFor = toolsOf(this, options)
  return async function setLanguages(tree, file) {
    const {resolver} = await toolsFor(file)
    const {sitePath = sitePathOf(file), data} = file as Document
    const html = await asHtmlTree(tree, file)
    const {contentLanguage, isRedirect} = readPragmas(html)
    data.isRedirect = isRedirect
    const root = html.children.find((node) => node.type === 'element')
    const ofDocument = resolver.ofDocument(contentLanguage, {sitePath, data})
    data.pageLanguage = root?.tagName === 'html' ? resolver.ofElement(root, ofDocument) : ofDocument
    annotate(html, data.pageLanguage, resolver)
    if (html !== tree) copyLanguages(html, tree, data.pageLanguage)
  }
}
