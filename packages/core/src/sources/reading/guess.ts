// What a reader gives for a stretch that it cannot tell to be prose. It can get a source line, and never an edit.
import {asHole, backslashes, embedded, entities, placed} from '../../text/placed-text.ts'
import type {SourceText} from '../source-text.ts'

const codeOrTag = /(`{1,20})[^`]{1,2000}\1|<\/?[a-z][^<>]{0,2000}>|\t|,(?=\S)|;(?=\p{Lu})/gu

/** A string in a script or a template's tag. */
export const quoted: string = String.raw`"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'`
const strings = new RegExp(`${quoted}|>[^<>{}=;]+<`, 'g')

/** A stretch that no parser reads: all of it, but for what looks like code or a tag. */
export function unread(source: string, start: number, end: number, why: string): SourceText {
  return embedded(source, start, end, (text): SourceText[] => [
    {
      ...placed(text.replace(codeOrTag, asHole), 0, text.length, entities),
      role: 'text',
      status: 'unread',
      objection: why
    }
  ])[0]!
}

/** A stretch that is code to some hosts and prose to others. */
export function doubtful(source: string, start: number, end: number, objection: string): SourceText {
  return {...placed(source, start, end), role: 'text', status: 'possible', objection}
}

/** The strings, and the text between tags, of code that is not parsed. */
export function stringsIn(code: string, offset: number, objection: string): SourceText[] {
  return [...code.matchAll(strings)].map(({0: string, index}) => {
    const {text, startOf, endOf} = placed(code, index + 1, index + string.length - 1, backslashes)
    return {
      text,
      startOf: (at) => offset + startOf(at),
      endOf: (at) => offset + endOf(at),
      role: 'value',
      status: 'possible',
      objection
    }
  })
}
