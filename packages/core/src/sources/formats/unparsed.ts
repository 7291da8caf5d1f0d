import {asHole, entities, placed} from '../../text/placed-text.ts'
import type {Reading} from '../source-text.ts'

/** A guess at the prose of a file that no parser reads: all of it, but for what looks like code or a tag. */
export function guessProse(text: string, objection: string): Reading {
  const source = text.replace(/(`+)[^`]{1,2000}\1|<\/?[a-z][^<>]{0,2000}>|\t|,(?=\S)|;(?=\p{Lu})/gu, asHole)
  return {texts: [{...placed(source, 0, source.length, entities), role: 'text', objection}]}
}
