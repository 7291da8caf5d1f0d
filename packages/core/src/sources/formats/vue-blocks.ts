/** One of the elements at the top of a Vue file, and where its content is. */
export interface Block {
  type: string
  attributes: {lang?: string; locale?: string}
  start: number
  end: number
}

const attributeList = `(?:"[^"]*"|'[^']*'|[^"'>])*`
const inTemplate = new RegExp(
  `<!--[\\s\\S]*?-->|\\{\\{[\\s\\S]{0,2000}?\\}\\}|<(/?)([a-zA-Z][^\\s/>]*)${attributeList}>`,
  'g'
)

/** Templates nest, and any other block is raw text up to its first end tag. */
function endOf(text: string, type: string, start: number, isMarkup: boolean): number {
  if (!isMarkup) {
    const end = text.indexOf(`</${type}`, start)
    return end === -1 ? text.length : end
  }
  let depth = 1
  for (const {0: tag, 1: slash, 2: name, index} of text.slice(start).matchAll(inTemplate)) {
    if (name === 'template' && !tag.endsWith('/>')) depth += slash ? -1 : 1
    if (depth === 0) return start + index
  }
  return endOf(text, type, start, false)
}

/** The blocks of a Vue file, for a project that lacks the compiler. */
export function blocksIn(text: string): Block[] {
  const blocks: Block[] = []
  const opening = new RegExp(`<!--[\\s\\S]*?-->|<([a-zA-Z][\\w-]*)(${attributeList})>`, 'g')
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, type, list = ''] = match
    if (!type || list.endsWith('/')) continue
    const [lang, locale] = ['lang', 'locale'].map(
      (name) => new RegExp(`\\s${name}\\s*=\\s*["']?([\\w-]+)`).exec(list)?.[1]
    )
    const start = opening.lastIndex
    opening.lastIndex = endOf(text, type, start, type === 'template' && (lang ?? 'html') === 'html')
    blocks.push({type: type.toLowerCase(), attributes: {lang, locale}, start, end: opening.lastIndex})
  }
  return blocks
}
