import type {OverlayFinding} from '../../dev/protocol.ts'

/** A finding, and where it is in the live page. */
export interface Mark {
  finding: OverlayFinding
  range: Range
}

/** How a finding looks. Whatever is an error looks like a typo. */
export type Level = 'typo' | 'warning' | 'plugin' | 'leftover' | 'grammar' | 'suspect' | 'language' | 'unknown'

const warningLevels: Record<OverlayFinding['rule'], Level> = {
  typo: 'warning',
  'forbidden-word': 'warning',
  plugin: 'plugin',
  leftover: 'leftover',
  grammar: 'grammar',
  'suspect-word': 'suspect',
  'wrong-language': 'language',
  'unknown-word': 'unknown'
}

/** The most pressing first. */
export const levels: Level[] = ['typo', ...new Set(Object.values(warningLevels))]

export function levelOf({rule, severity}: OverlayFinding): Level {
  return severity === 'error' ? 'typo' : warningLevels[rule]
}

const sheet = new CSSStyleSheet()
sheet.replaceSync(`
  ::highlight(langspell-typo) { text-decoration: underline wavy #e5484d 1.5px; text-underline-offset: 0.18em; text-decoration-skip-ink: none; background-color: #e5484d1a }
  ::highlight(langspell-warning) { text-decoration: underline wavy #f0761f 1.5px; text-underline-offset: 0.18em; text-decoration-skip-ink: none; background-color: #f0761f14 }
  ::highlight(langspell-plugin) { text-decoration: underline dotted #0e9488 2px; text-underline-offset: 0.18em; background-color: #0e94881a }
  ::highlight(langspell-leftover) { text-decoration: underline dashed #b44bd6 1.5px; text-underline-offset: 0.18em; background-color: #b44bd61a }
  ::highlight(langspell-grammar) { text-decoration: underline wavy #2f7df6 1.5px; text-underline-offset: 0.18em; text-decoration-skip-ink: none; background-color: #2f7df614 }
  ::highlight(langspell-suspect) { text-decoration: underline double #2f7df6 1px; text-underline-offset: 0.18em; text-decoration-skip-ink: none }
  ::highlight(langspell-language) { text-decoration: underline wavy #d99a0b 1px; text-underline-offset: 0.18em; text-decoration-skip-ink: none }
  ::highlight(langspell-unknown) { text-decoration: underline wavy #7c8db5b3 1px; text-underline-offset: 0.18em; text-decoration-skip-ink: none }
  ::highlight(langspell-current) { background-color: #ffd54a; color: #1c1d21 }
`)

/** Highlights are painted over the text, so the page's DOM stays as it is. Without them, the panel still works. */
function paint(name: string, ranges: Range[]): void {
  if (!('highlights' in CSS)) return
  // The document's styles do not reach into a shadow root.
  const roots = new Set([document, ...ranges.map(({startContainer}) => startContainer.getRootNode())])
  for (const root of roots)
    if ((root instanceof Document || root instanceof ShadowRoot) && !root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  const highlight = new Highlight()
  for (const range of ranges) if (!range.collapsed) highlight.add(range)
  CSS.highlights.set(`langspell-${name}`, highlight)
}

export function underline(marks: Mark[]): void {
  for (const level of levels.toReversed()) {
    paint(
      level,
      marks.filter(({finding}) => levelOf(finding) === level).map(({range}) => range)
    )
  }
}

/** The element that a mark is in, unless that is never shown, as the title is not. */
export function shownElement({range: {startContainer}}: Mark): Element | undefined {
  const element = startContainer instanceof Element ? startContainer : startContainer.parentElement
  return element && !element.closest('head, title') ? element : undefined
}

let fade: ReturnType<typeof setTimeout> | undefined

/** The element around another as the page shows them, which may be across the edge of a shadow root. */
function parentOf({assignedSlot, parentElement, parentNode}: Element): Element | undefined {
  return assignedSlot ?? parentElement ?? (parentNode instanceof ShadowRoot ? parentNode.host : undefined)
}

/** Unfolds what hides a mark, scrolls to it and lights it up. Gives its place in the window. */
export function reveal(mark: Mark): DOMRect | undefined {
  const element = shownElement(mark)
  if (!element) return undefined
  const box = (): DOMRect => (mark.range.collapsed ? element : mark.range).getBoundingClientRect()
  for (let inner: Element | undefined = element; inner; inner = parentOf(inner)) {
    if (inner.getAttribute('hidden') === 'until-found') inner.removeAttribute('hidden')
    if (inner instanceof HTMLDetailsElement && !inner.querySelector('summary')?.contains(element)) inner.open = true
  }
  element.scrollIntoView({block: 'center', behavior: 'instant'})
  // In an element taller than the window, its middle says little about where the word is.
  const {top, bottom} = box()
  if (top < 0 || bottom > innerHeight) scrollBy({top: top - innerHeight / 2, behavior: 'instant'})
  if (mark.range.collapsed) element.animate({outline: ['3px solid #ffd54a', '3px solid transparent']}, 2500)
  paint('current', [mark.range])
  clearTimeout(fade)
  fade = setTimeout(() => paint('current', []), 2500)
  return box()
}
