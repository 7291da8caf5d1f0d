import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {LanguageResolver, NodeLanguage} from '../languages/resolve.ts'

/** Sets `data.language` on every element and text node. */
export function annotateLanguages(tree: Root, ofPage: NodeLanguage, resolver: LanguageResolver): void {
  visit(tree, (node, _, parent) => {
    if (node.type !== 'element' && node.type !== 'text') return
    const inherited = (parent?.type === 'element' && parent.data?.language) || ofPage
    const language = node.type === 'element' ? resolver.ofElement(node, inherited) : inherited
    node.data = {...node.data, language}
    if (node.type === 'element' && node.content) annotateLanguages(node.content, language, resolver)
  })
}
