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
  const starts = lazy(() => [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)])
  return (offset) => {
    const index = lastAtOrBefore(starts(), offset, (start) => start)
    return {line: index + 1, column: offset - starts()[index]! + 1, offset}
  }
}

/** A stretch of a text, by its offsets. */
export interface Span {
  start: number
  end: number
}
