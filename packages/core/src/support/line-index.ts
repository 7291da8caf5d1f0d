import {lastAtOrBefore} from './collections.ts'
import {lazy} from './lazy.ts'

export interface LineColumn {
  line: number
  column: number
}

export interface Point extends LineColumn {
  offset: number
}

/** A stretch of a file. `end` is the point after its last character. */
export interface Place {
  start: Point
  end?: Point
}

/** Turns offsets in a text into points, whose lines and columns count from 1. */
export function lineIndex(text: string): (offset: number) => Point {
  const starts = lazy(() => {
    const found = [0]
    const lineEnd = /\r\n?|\n/g
    if (text.includes('\r')) while (lineEnd.test(text)) found.push(lineEnd.lastIndex)
    else for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) found.push(at + 1)
    return found
  })
  return (offset) => {
    const index = lastAtOrBefore(starts(), offset, (start) => start)
    return {line: index + 1, column: offset - starts()[index]! + 1, offset}
  }
}
