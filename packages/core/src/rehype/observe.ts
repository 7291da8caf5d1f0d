import type {Root} from 'hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isShell, maxShellWords} from '../html/shell.ts'
import type {Options} from '../options/schema.ts'
import {observe} from '../rules/observe.ts'
import {withoutDisabledLines} from '../rules/turned-off.ts'
import {LangspellError} from '../support/errors.ts'
import {emptyText} from '../text/block.ts'
import type {Scan} from '../types/scan.ts'
import {asHtmlTree} from './as-html.ts'
import {annotate} from './language.ts'
import {readText} from './read-text.ts'
import {toolsOf} from './tools.ts'

declare module 'vfile' {
  interface DataMap {
    /** Set by `rehypeObserve`. */
    spelling: Scan
  }
}

/** The second of langspell's two plugins. It judges the page's words, and leaves what the rules observe in `data.spelling`. */
export function rehypeObserve(this: Processor, options?: Options | null): (tree: Root, file: VFile) => Promise<void> {
  const toolsFor = toolsOf(this, options)
  return async function observePage(tree, file) {
    const [tools, source, language] = [await toolsFor(file), String(file), file.data.pageLanguage]
    if (!language) throw new LangspellError('rehypeObserve needs rehypeLanguage before it in the pipeline.')
    const {isRedirect} = file.data
    const text = emptyText()
    const html = await asHtmlTree(tree, file, text)
    if (html !== tree) annotate(html, language, tools.resolver)
    if (!isRedirect) readText(html, text, source, language, tools.settings.page)
    const scan = withoutDisabledLines(observe(text, file, true, tools), source)

    const words = [...scan.checked, ...scan.unchecked].reduce((sum, each) => sum + each.words, 0)
    const root = html.children.find((node) => node.type === 'element')
    const isMadeByScripts = root && !isRedirect && words < maxShellWords && isShell(source)
    const shell = isMadeByScripts ? {lang: root.data?.language?.tag || undefined} : undefined
    const hasOwnLanguage = language.source === 'lang' || language.source === 'xml:lang'
    file.data.spelling = {...scan, isRedirect, shell, hasOwnLanguage}
  }
}
