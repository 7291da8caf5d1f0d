import type {Root} from 'hast'
import rehypeParse from 'rehype-parse'
import {type Pluggable, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Document} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {loadPlugin} from '../options/plugin-modules.ts'
import {causeOf} from '../support/errors.ts'
import {lazyByObject} from '../support/lazy.ts'
import type {Scan} from '../types/scan.ts'
import {rehypeLanguage} from './language.ts'
import {rehypeObserve} from './observe.ts'
import {parsePage} from './parse-page.ts'

/** Runs the user's plugins, and then gives a language to whatever they added or changed. */
function rehypeUsersPlugins(
  this: Processor,
  {plugins}: {plugins: Pluggable[]}
): (tree: Root, file: VFile) => Promise<Root> {
  const [users, setLanguages] = [unified().use(plugins), rehypeLanguage.call(this)]
  return async (tree, file) => {
    let changed = tree
    try {
      changed = (await users.run(tree, file)) as Root
    } catch (error) {
      // `file.fail()` ends a pipeline. Its message is reported, and the page's words are still checked.
      if (!file.messages.some((message) => message === error))
        throw new UnreadableDocument(`one of the rehypePlugins failed: ${causeOf(error)}`)
    }
    await setLanguages(changed, file)
    return changed
  }
}

const processorFor = lazyByObject(async (tools: ScanTools) => {
  const plugins = await Promise.all(tools.settings.page.rehypePlugins.map(loadPlugin))
  return unified()
    .data('langspell', tools)
    .use(rehypeParse)
    .use(rehypeLanguage)
    .use(rehypeUsersPlugins, plugins.length > 0 && {plugins})
    .use(rehypeObserve)
})

/** Takes a page that holds its text through the pipeline. */
export async function scanPage(page: Document, tools: ScanTools): Promise<Scan> {
  const processor = await processorFor(tools)
  await processor.run(page.tree ?? parsePage(processor, page), page)
  return page.data.spelling!
}
