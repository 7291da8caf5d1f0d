import type {Reader} from '../passage.ts'
import {backslashes, placed} from '../reading/placed-text.ts'
import {readTranslation} from '../reading/values.ts'

/** A comment, or a key and its value, which a backslash carries over a line's end. Every text is valid by this grammar. */
const entry = /^[ \t\f]*(?:[#!].*|((?:[^\s:=\\]|\\.)+)[ \t\f]*[:=]?[ \t\f]*((?:[^\\\r\n]|\\\r\n|\\[\s\S])*))/gm

export const properties: Reader = (text) => ({
  passages: [...text.matchAll(entry)].flatMap(({0: line, 1: key, 2: value, index}) =>
    key && value
      ? readTranslation(placed(text, index + line.length - value.length, index + line.length, backslashes), key)
      : []
  )
})
