import type {Element} from 'hast'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {parsePage} from '../../rehype/parse-page.ts'

const parser = unified().use(rehypeParse)

function addressIn({tagName, properties: {href, src, rel, httpEquiv, content}}: Element): unknown {
  if (tagName === 'a' || tagName === 'area') return href
  if (tagName === 'iframe') return src
  if (tagName === 'link') return /^(?:alternate|next|prev)$/.test(String(rel)) && href
  return (
    tagName === 'meta' && /^refresh$/i.test(String(httpEquiv)) && /url\s*=\s*['"]?([^'"]+)/i.exec(String(content))?.[1]
  )
}

export function resolve(address: string, base: URL): URL | undefined {
  return URL.canParse(address, base.href) ? new URL(address, base) : undefined
}

/** The addresses that a page leads to. */
export function linksIn(html: string, url: URL): URL[] {
  const addresses: string[] = []
  let base: URL | undefined
  visit(parsePage(parser, new VFile({path: url.href, value: html})), 'element', (element) => {
    const address = addressIn(element)
    if (typeof address === 'string') addresses.push(address)
    if (element.tagName === 'base') base ??= resolve(String(element.properties.href ?? ''), url)
  })
  return addresses.flatMap((address) => resolve(address, base ?? url) ?? [])
}
