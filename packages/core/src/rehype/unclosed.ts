// A parser closes what a page leaves open, and may so turn the rest of the page into code, a frame's markup or a comment.
import type {Comment, Element} from 'hast'

/** The elements that hide their text, and whose end tag must be written. */
const hidesText = /^(?:code|kbd|samp|tt|var|pre|xmp|math|iframe|script|style|textarea|template|noembed|noframes)$/

/** Whether a node hides its text, and the page has its start but not its end. */
export function isUnclosed(node: Element | Comment, source: string): boolean {
  if (node.type === 'element' && !hidesText.test(node.tagName)) return false
  const [opening, closing] =
    node.type === 'comment'
      ? ['<!--', /--!?>$|^<!-+>$/]
      : [`<${node.tagName}`, new RegExp(`</${node.tagName}[^<>]*>$`, 'i')]
  const [start, end] = [node.position?.start.offset, node.position?.end.offset]
  if (start === undefined || source.slice(start, start + opening.length).toLowerCase() !== opening) return false
  const tail = source.slice(Math.max(start, (end ?? start) - 200), end)
  // XHTML, SVG and MathML may close an empty element in its start tag.
  const isEmpty = node.type === 'element' && (node.content ?? node).children.length === 0
  return !isEmpty && !closing.test(tail)
}

/** The text that a node took in, without any tags that came with it. */
export function hiddenText(node: Element | Comment): string {
  if (node.type === 'comment') return node.value.replace(/<[^<>]*>/g, ' ')
  const pieces = (node.content ?? node).children.map((child) =>
    child.type === 'text' ? child.value.replace(/<[^<>]*>/g, ' ') : child.type === 'element' ? hiddenText(child) : ''
  )
  return pieces.join(' ')
}
