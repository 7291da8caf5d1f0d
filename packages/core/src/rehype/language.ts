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

/** These hold most of a page's nodes, and a visit to each would cost more than all else that is done here. */
const isTakenWhole = /^(?:p|pre|li|dt|tr|h\d)$/

/** Sets a node's language, and with `isWhole` that of all that is in it. */
function setLanguage(
  node: Element | Text,
  inherited: NodeLanguage,
  resolver: LanguageResolver,
  isWhole: boolean
): void {
  const language = node.type === 'element' ? resolver.ofElement(node, inherited) : inherited
  node.data = node.data ? {...node.data, language} : {language}
  if (node.type !== 'element') return
  if (node.content) annotate(node.content, language, resolver)
  if (!isWhole) return
  for (const child of node.children)
    if (child.type === 'element' || child.type === 'text') setLanguage(child, language, resolver, true)
}

function annotate(tree: Root, ofPage: NodeLanguage, resolver: LanguageResolver): void {
  visit(tree, (node, _, parent) => {
    if (node.type !== 'element' && node.type !== 'text') return
    const isWhole = node.type === 'element' && isTakenWhole.test(node.tagName)
    setLanguage(node, (parent?.type === 'element' && parent.data?.language) || ofPage, resolver, isWhole)
    return isWhole ? SKIP : undefined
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
