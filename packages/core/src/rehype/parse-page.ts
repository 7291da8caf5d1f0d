import type {Root} from 'hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {assertDepth} from '../documents/limits.ts'
import {assertParsable} from './assert-parsable.ts'
import {asHtml, isXhtml, restorePositions} from './xhtml.ts'

/** Parses a page with a processor that uses rehype-parse. Throws if the page is beyond a limit. */
export function parsePage(processor: Pick<Processor<Root>, 'parse'>, file: VFile): Root {
  const text = String(file)
  const converted = isXhtml(text, file.path) ? asHtml(text) : undefined
  const html = converted?.text ?? text
  assertParsable(html)
  try {
    const tree = processor.parse(html)
    if (converted && html !== text) restorePositions(tree, converted, text)
    return tree
  } catch (error) {
    // Misnested tags can hide their depth from the survey, and rehype-parse then runs out of stack.
    if (error instanceof RangeError) assertDepth(Number.POSITIVE_INFINITY)
    throw error
  }
}
