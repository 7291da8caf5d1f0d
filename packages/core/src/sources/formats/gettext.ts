import {backslashes, type PlacedText, TextBuilder} from '../../text/placed-text.ts'
import {readMessage} from '../reading/message.ts'
import {readTranslation} from '../reading/values.ts'
import {type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

// The gettext parsers on npm give no places, and the grammar is small: keywords, each with one or more strings.
const token = /\s+|#.*|(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)|("(?:[^"\\\r\n]|\\.)*")/y

interface Field {
  keyword: string
  start: number
  value: TextBuilder
}

function fieldsOf(text: string): Field[] {
  const fields: Field[] = []
  for (let at = 0; at < text.length; at = token.lastIndex) {
    token.lastIndex = at
    const [, keyword, string] = token.exec(text) ?? []
    if (token.lastIndex === 0 || (string && fields.length === 0))
      throw new SyntaxFault(text[at] === '"' ? 'a string is not closed, or has no keyword' : 'unknown keyword', at)
    if (keyword) fields.push({keyword, start: at, value: new TextBuilder()})
    if (string) fields.at(-1)!.value.copy(text, at + 1, token.lastIndex - 1, backslashes)
  }
  return fields
}

export const gettext: Reader = (text) => {
  const texts: SourceText[] = []
  let lang: string | undefined
  let originals: PlacedText[] = []
  let previous = 'msgstr'
  for (const {keyword, start, value} of fieldsOf(text)) {
    const isTranslation = keyword.startsWith('msgstr')
    if (isTranslation ? originals.length === 0 : keyword !== 'msgid_plural' && previous.startsWith('msgid'))
      throw new SyntaxFault(isTranslation ? 'a msgstr has no msgid' : 'the msgid before this has no msgstr', start)
    previous = keyword
    if (keyword === 'msgid') originals = []
    if (keyword.startsWith('msgid')) originals.push(value.finish())
    if (!isTranslation) continue
    const key = originals[0]!.text
    if (key === '') lang = /^Language: *(\S+)/m.exec(value.text)?.[1]
    else if (value.text !== '') {
      // Some projects use a name as the msgid, which says nothing of the placeholders.
      const expected = key.includes(' ')
        ? originals.flatMap((original) => readMessage(original, {role: 'value'}).placeholders)
        : undefined
      texts.push(...readTranslation(value.finish(), key, expected))
    }
  }
  return {texts, lang}
}
