import type {Root} from 'hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {assertDepth} from '../documents/limits.ts'
import {assertParsable} from './assert-parsable.ts'
import {withoutHighlighting} from './highlighting.ts'
import {asHtml, isXhtml, restorePositions} from './xhtml.ts'

/**
 * Parses a page with a processor that uses rehype-parse. Throws if the page is beyond a limit. A lean tree takes less
 * time, and is for langspell's own plugins alone: it lacks the highlighting of code samples.
 */
export function parsePage(processor: Pick<Processor<Root>, 'parse'>, file: VFile, isLean: boolean): Root {
  const text = String(file)
  const converted = isXhtml(text, file.path) ? asHtml(text) : undefined
  const whole = converted?.text ?? text
  const html = isLean ? withoutHighlighting(whole) : whole
  assertParsable(html)
  try {
    const tree = processor.parse(html)
    if (converted && whole !== text) restorePositions(tree, converted, text)
    return tree
  } catch (error) {
    // Misnested tags can hide their depth from the survey, and rehype-parse then runs out of stack.
    if (error instanceof RangeError) assertDepth(Number.POSITIVE_INFINITY)
    throw error
  }
}
