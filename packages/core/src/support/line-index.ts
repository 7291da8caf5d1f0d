import {location} from 'vfile-location'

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
  const {toPoint} = location(text)
  return (offset) => toPoint(Math.max(0, Math.min(offset, text.length))) as Point
}

/** A stretch of a text, by its offsets. */
export interface Span {
  start: number
  end: number
}
