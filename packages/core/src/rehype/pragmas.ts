import type {Element, Root} from 'hast'

/** What a page's `<meta http-equiv>` elements say. */
export interface Pragmas {
  contentLanguage?: string
  /** The page only sends the reader elsewhere. */
  isRedirect: boolean
}

/** A stub holds a title and a line such as "Redirecting to …". A real page that moves on after a while holds more. */
const maxStubLength = 600

export function readPragmas(tree: Root): Pragmas {
  let contentLanguage: string | undefined
  let redirects = false
  let textLength = 0

  function visit(parent: Root | Element): void {
    for (const node of parent.children) {
      if (node.type === 'text') textLength += textLength < maxStubLength ? node.value.trim().length : 0
      if (node.type !== 'element') continue
      if (node.tagName === 'meta') {
        const name = String(node.properties.httpEquiv).toLowerCase()
        const content = String(node.properties.content ?? '')
        if (name === 'content-language') contentLanguage = content
        if (name === 'refresh' && /^\s*[\d.]+\s*[;,]\s*\S/.test(content)) redirects = true
      } else if (node.tagName !== 'noscript' && node.tagName !== 'script' && node.tagName !== 'style') visit(node)
    }
  }

  visit(tree)
  return {contentLanguage, isRedirect: redirects && textLength < maxStubLength}
}
