import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import type {Document} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {hasFunctions, type PageSettings} from '../options/settings.ts'
import {causeOf} from '../support/errors.ts'
import {lazyByObject} from '../support/lazy.ts'
import type {Scan} from '../types/scan.ts'
import {rehypeLanguage} from './language.ts'
import {rehypeObserve} from './observe.ts'
import {parsePage} from './parse-page.ts'

const processorFor = lazyByObject((tools: ScanTools) =>
  unified()
    .data('langspell', tools)
    .use(rehypeParse)
    .use(tools.settings.page.rehypePlugins ?? [])
    .use(rehypeLanguage)
    .use(rehypeObserve)
)

/** The user's plugins, functions and selectors may ask for any tag. */
function looksAtTags(page: PageSettings): boolean {
  return hasFunctions(page) || page.checkSelectors.length + page.ignoreSelectors.length > 0
}

/** Takes a page that holds its text through the pipeline: rehype-parse, the user's plugins, and then ours. */
export async function scanPage(page: Document, tools: ScanTools): Promise<Scan> {
  try {
    const processor = processorFor(tools)
    const tree = page.tree ?? parsePage(processor, page, !looksAtTags(tools.settings.page))
    await processor.run(tree, page).catch((error) => {
      // `file.fail()` ends a pipeline. Its message is reported, and the page's words are still checked.
      if (!page.messages.includes(error)) throw error
      return unified().data('langspell', tools).use(rehypeLanguage).use(rehypeObserve).run(tree, page)
    })
    return page.data.spelling!
  } catch (error) {
    const isOurs = page.data.pageLanguage || error instanceof UnreadableDocument || error instanceof RangeError
    throw isOurs ? error : new UnreadableDocument(`one of the rehypePlugins failed: ${causeOf(error)}`)
  }
}
