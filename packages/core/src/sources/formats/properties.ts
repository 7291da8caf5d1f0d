import {backslashes, placed} from '../../text/placed-text.ts'
import {readTranslation} from '../reading/values.ts'
import type {Reader} from '../source-text.ts'

/** A comment, or a key and its value, which a backslash carries over a line's end. Every text is valid by this grammar. */
const entry = /^[ \t\f]*(?:[#!].*|((?:[^\s:=\\]|\\.)+)[ \t\f]*[:=]?[ \t\f]*((?:[^\\\r\n]|\\\r\n|\\[\s\S])*))/gm

export const properties: Reader = (text) => ({
  texts: [...text.matchAll(entry)].flatMap(({0: line, 1: key, 2: value, index}) =>
    key && value
      ? readTranslation(placed(text, index + line.length - value.length, index + line.length, backslashes), key)
      : []
  )
})
