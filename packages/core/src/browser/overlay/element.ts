type Child = Node | string | false | undefined

/** Makes an element. A string among the children is always text, so nothing from the page can become markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties)
  made.append(...children.filter((child) => child !== false && child !== undefined))
  return made
}

export function icon(path: string): SVGElement {
  const [svg, shape] = ['svg', 'path'].map((name) => document.createElementNS('http://www.w3.org/2000/svg', name))
  svg!.setAttribute('viewBox', '0 0 20 20')
  svg!.setAttribute('aria-hidden', 'true')
  shape!.setAttribute('d', path)
  svg!.append(shape!)
  return svg!
}

/** Notices and advice put code between backticks. */
export function withCode(line: string): (string | Node)[] {
  return line.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? element('code', {}, piece) : piece))
}

/** Gives a parent these children, and does not move those that are in place, since moving takes an element's focus. */
export function setChildren(parent: Element, children: Element[]): void {
  const wanted = new Set(children)
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove()
  for (const [index, child] of children.entries())
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null)
}

/** Writing the same text again would make a screen reader repeat it, and would end a selection. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text
}
