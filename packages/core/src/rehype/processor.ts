import type {Root} from 'hast'
import rehypeParse from 'rehype-parse'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {UnreadableDocument} from '../documents/limits.ts'
import {causeOf} from '../support/errors.ts'
import {parsePage} from './parse-page.ts'

/**
 * Takes a page through a unified pipeline: rehype-parse, the user's plugins, and `last`. A page that is a tree already
 * is not parsed.
 */
export async function throughPipeline<Result>(
  page: {name: string; source?: string; tree?: Root},
  plugins: PluggableList,
  last: (tree: Root) => Result
): Promise<Result> {
  const file = new VFile({path: page.name, value: page.source ?? ''})
  let hasReachedLast = false
  let result: Result | undefined
  const lastPlugin = () => (tree: Root) => {
    hasReachedLast = true
    result = last(tree)
  }
  try {
    const pipeline = unified().use(rehypeParse).use(plugins).use(lastPlugin)
    await pipeline.run(page.tree ?? parsePage(pipeline, file), file)
    return result as Result
  } catch (error) {
    throw hasReachedLast || error instanceof RangeError || error instanceof UnreadableDocument
      ? error
      : new UnreadableDocument(`one of the rehypePlugins failed: ${causeOf(error)}`)
  }
}
