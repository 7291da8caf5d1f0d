import {lastAtOrBefore} from './collections.ts'
import {lazy} from './lazy.ts'

export interface LineColumn {
  line: number
  column: number
}

/** Turns offsets in a text into lines and columns, both from 1. */
export function lineIndex(text: string): (offset: number) => LineColumn {
  const starts = lazy(() => {
    const found = [0]
    const lineEnd = /\r\n?|\n/g
    while (lineEnd.test(text)) found.push(lineEnd.lastIndex)
    return found
  })
  return (offset) => {
    const index = lastAtOrBefore(starts(), offset, (start) => start)
    return {line: index + 1, column: offset - starts()[index]! + 1}
  }
}
