// The blocks that hosts add to Markdown, as extensions of Lezer's parser. A file does not say which host it is for, so
// all are read at once.
import type {BlockContext, BlockParser, Line, MarkdownConfig} from '@lezer/markdown'
import {assertDepth} from '../../../documents/limits.ts'
import {kindOf} from '../../../html/elements.ts'
import {shownName} from '../../reading/names.ts'
import {firstLineOf} from './directives.ts'

type Parse = (match: RegExpExecArray, cx: BlockContext, line: Line) => boolean | null

const fenceSigns = '`~:'
const fence = /^(?:`{3,}[^`]*$|~{3,})/

const restOf = ({text, pos}: Line): string => text.slice(pos)
const isClosing = (text: string, mark: string): boolean => text.startsWith(mark) && /^(.)\1*\s*$/.test(text)

function block(name: string, pattern: RegExp, parse: Parse, {interrupts = true} = {}): BlockParser {
  return {
    name,
    before: 'FencedCode',
    parse(cx, line) {
      assertDepth(cx.depth)
      const match = pattern.exec(restOf(line))
      return match ? parse(match, cx, line) : false
    },
    endLeaf: interrupts ? (_, line) => pattern.test(restOf(line)) : undefined
  }
}

/** Adds the rest of a line as syntax, but for the group `title`, which is shown. */
function addLine({input, indices}: RegExpExecArray, cx: BlockContext, line: Line, hasTitle = true): void {
  const start = cx.lineStart + line.pos
  const [from, to] = (hasTitle && indices?.groups?.title) || [input.length, input.length]
  cx.addElement(cx.elt('Syntax', start, start + from))
  cx.addElement(cx.elt('Title', start + from, start + to, cx.parser.parseInline(input.slice(from, to), start + from)))
  cx.addElement(cx.elt('Syntax', start + to, start + input.length))
  line.moveBase(line.text.length)
}

function oneLine(match: RegExpExecArray, cx: BlockContext, line: Line, hasTitle = true): true {
  addLine(match, cx, line, hasTitle)
  cx.nextLine()
  return true
}

/** Adds a block from this line on. It ends before or with a line that `ends` picks, or with the block around it. */
function lines(type: string, cx: BlockContext, line: Line, ends: (text: string) => 'before' | 'with' | false): true {
  const from = cx.lineStart + line.pos
  let [to, end] = [cx.lineStart + line.text.length, false as ReturnType<typeof ends>]
  while (cx.nextLine() && !end && (line as Line & {depth: number}).depth >= cx.depth) {
    end = ends(restOf(line))
    if (end === 'before') break
    to = cx.lineStart + line.text.length
  }
  cx.addElement(cx.elt(type, from, to))
  return true
}

const parsers: BlockParser[] = [
  // MkDocs's admonitions, collapsible blocks and tabs.
  block(
    'Admonition',
    /^(?:(?:!{3}|\?{3})\+? ?[\w-]+(?: (?:inline|end)\b)*(?:[\w -]*(?="))?|={3}[!+]{0,2} +(?="))\s*"?(?<title>.*?)(?:"\s*)?$/d,
    (match, cx, line) => {
      cx.startComposite('Indented', line.pos, 4)
      addLine(match, cx, line)
      return null
    }
  ),
  block('FootnoteOrDefinition', /^(?:\[\^[^\]\s]+\]:[ \t]*|:[ \t]{1,4}(?=\S))/, ([mark], cx, line) => {
    cx.startComposite('Indented', line.pos, mark[0] === ':' && !mark.includes('\t') ? Math.min(mark.length, 4) : 4)
    line.moveBase(line.pos + mark.length)
    return null
  }),
  // Docusaurus reads the content of an `mdx-code-block` as if it had no fence, and Obsidian has `ad-note`.
  block(
    'Directive',
    /^(`{3,}|~{3,}|:{3,}) *(?:\{([a-z][\w:-]*)\}|mdx-code-block|ad-[a-z]+)[ \t]*(?<title>.*)/d,
    (match, cx, line) => {
      const [, mark = '', name = 'div'] = match
      const firstLine = firstLineOf(name)
      if (!firstLine) return lines('Doubtful', cx, line, (text) => isClosing(text, mark) && 'with')
      cx.startComposite('Directive', line.pos, mark.length * fenceSigns.length + fenceSigns.indexOf(mark[0]!))
      addLine(match, cx, line, firstLine === 'title')
      return null
    }
  ),
  block(
    'DirectiveOption',
    /^:([\w-]+):(?:[ \t]+(?<title>.*)|$)|^---\s*$/d,
    (match, cx, line) => {
      if (cx.parentType().name !== 'Directive') return false
      if (match[1]) return oneLine(match, cx, line, shownName.test(match[1]) && !match[1].startsWith('class'))
      return /^\s*[\w-]+:/.test(cx.peekLine()) && lines('Doubtful', cx, line, (text) => /^---/.test(text) && 'with')
    },
    {interrupts: false}
  ),
  // The containers of Docusaurus, VitePress, Pandoc, Nuxt and PyMdown, whose bodies are read as if they had none.
  block(
    'Container',
    /^(?::{3,} *[\w.:-]*|::(?:[a-z][\w-]*|\s*$)|\/{3,}(?: +[\w-]+(?: +\|)?|\s*$))[ \t]*\[?(?<title>.*?)\]?(?:\{.*\})?[ \t]*$/d,
    oneLine
  ),
  block('Abbreviation', /^\*\[[^\]]+\]:[ \t]*(?<title>.*)/d, oneLine),
  // MyST's targets and breaks, and the lines that bring in another file.
  block('Label', /^(?:\([^()]+\)=\s*$|\+{3}(?: *\{.*)?\s*$|-+8<-+(?:\s|$)|<<< )/, oneLine),
  block('Remark', /^% /, (_, cx, line) => lines('Doubtful', cx, line, (text) => !text.startsWith('%') && 'before'), {
    interrupts: false
  }),
  block('DisplayedFormula', /^(?:\$\$(?!.*\$\$)|\\\[\s*$|\\begin(\{[\w*]+\}))/, ([, name], cx, line) =>
    lines('Formula', cx, line, (text) =>
      text === '' ? 'before' : (name ? text.includes(`\\end${name}`) : /\$\$|^\\\]/.test(text)) && 'with'
    )
  ),
  // Docusaurus takes a `.md` file for MDX.
  block(
    'Module',
    /^(?:import\s+(?:['"{*]|[\w$]+\s*(?:,\s*[{*]|from\s+['"]))|export\s+(?:\{|(?:const|let)\s+\S+\s*=|(?:default\s+)?function\b))/,
    (_, cx, line) => cx.depth === 1 && lines('Module', cx, line, (text) => text === '' && 'before'),
    {interrupts: false}
  ),
  // In CommonMark only a blank line ends a block of HTML, and a fence in it would turn all later code and prose around.
  block(
    'Tags',
    /^<\/?([A-Za-z][\w.-]*)(?:[\s/>]|$)/,
    ({input, 1: tagName = ''}, cx, line) => {
      const {flow, content} = kindOf({type: 'element', tagName, properties: {}, children: []})
      const isBlock = flow === 'block' || /^<[^<>]*>?\s*$/.test(input)
      const ends = (text: string): 'before' | false => (text === '' || fence.test(text)) && 'before'
      return content === 'prose' && isBlock && lines('HTMLBlock', cx, line, ends)
    },
    {interrupts: false}
  )
]

export const blocks: MarkdownConfig = {
  defineNodes: [
    ...['Syntax', 'Title', 'Doubtful', 'Formula', 'Module'],
    {
      name: 'Indented',
      block: true,
      composite(_, line, columns) {
        if (line.next !== -1 && line.indent < line.baseIndent + columns) return false
        line.moveBaseColumn(line.baseIndent + columns)
        return true
      }
    },
    {
      name: 'Directive',
      block: true,
      composite(cx, line, value) {
        const mark = fenceSigns[value % fenceSigns.length]!.repeat(value / fenceSigns.length)
        if (line.indent >= line.baseIndent + 4 || !isClosing(restOf(line), mark)) return true
        line.addMarker(cx.elt('Syntax', cx.lineStart + line.pos, cx.lineStart + line.text.length))
        line.moveBase(line.text.length)
        return false
      }
    }
  ],
  parseBlock: parsers
}
