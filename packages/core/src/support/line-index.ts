import {lastAtOrBefore} from './collections.ts'
import {lazy} from './lazy.ts'

export interface LineColumn {
  line: number
  column: number
}

/** Turns offsets in a text into lines and columns, both from 1. With `offsetOf`, the text only stands in for another. */
export function lineIndex(text: string, offsetOf = (place: number): number => place): (offset: number) => LineColumn {
  const starts = lazy(() => {
    const found = [0]
    const lineEnd = /\r\n?|\n/g
    if (text.includes('\r')) while (lineEnd.test(text)) found.push(lineEnd.lastIndex)
    else for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) found.push(at + 1)
    return found
  })
  return (offset) => {
    const index = lastAtOrBefore(starts(), offset, offsetOf)
    return {line: index + 1, column: offset - offsetOf(starts()[index]!) + 1}
  }
}
