import {backslashes, placed} from '../../text/placed-text.ts'
import {readTranslation} from '../reading/values.ts'
import type {Reader} from '../source-text.ts'

/** A comment, or a key and its value, which a backslash carries over a line's end. Every text is valid by this grammar. */
const entry = /^[ \t\f]*(?:[#!].*|((?:[^\s:=\\]|\\.)+)[ \t\f]*[:=]?[ \t\f]*((?:[^\\\r\n]|\\\r\n|\\[\s\S])*))/gm
const beyondAscii = /[^\0-\x7f]/g
const argument = /\{\d/

function asEscape(character: string, isUpperCase: boolean): string {
  const digits = character.charCodeAt(0).toString(16).padStart(4, '0')
  return `\\u${isUpperCase ? digits.toUpperCase() : digits}`
}

export const properties: Reader = (text) => {
  const entries = [...text.matchAll(entry)].filter(([, key, value]) => key && value)
  // Java may read the file as Latin-1 or as UTF-8, and only an escape means the same in both.
  const hasEscapes = entries.every(([, , value]) => value!.search(beyondAscii) === -1)
  const isUpperCase = /\\u\d*[A-F]/.test(text)
  // MessageFormat drops a single apostrophe. It gets the messages that have arguments, and in some projects all.
  const plain = entries.map(([, , value]) => value!).filter((value) => !argument.test(value))
  const formatsAll = plain.some((value) => value.includes("''")) && !plain.some((value) => /(?<!')'(?!')/.test(value))
  return {
    texts: entries.flatMap(({0: line, 1: key, 2: value = '', index}) => {
      const doubles = formatsAll || value.includes("''") || argument.test(value)
      const escapes = hasEscapes || /\\u[\da-f]{4}/i.test(value)
      const written = placed(text, index + line.length - value.length, index + line.length, backslashes)
      return readTranslation(
        written,
        {key: key!},
        {
          escape: (added) =>
            added
              .replace(/'/g, doubles ? "''" : "'")
              .replace(beyondAscii, (each) => (escapes ? asEscape(each, isUpperCase) : each))
        }
      )
    })
  }
}
