import {backslashes, type PlacedText, TextBuilder} from '../../text/placed-text.ts'
import {unread} from '../reading/guess.ts'
import {expectedBy, readTranslation} from '../reading/values.ts'
import type {Reader, SourceText} from '../source-text.ts'

// The gettext parsers on npm give no places, and the grammar is small: keywords, each with one or more strings.
const token = /(#.*)|(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)|("(?:[^"\\\r\n]|\\.)*")|\S.*/g

interface Entry {
  start: number
  end: number
  fields: {keyword: string; value: TextBuilder}[]
  /** A tool guessed its translation, which is not used until a person confirms it. */
  isFuzzy?: boolean
  fault?: string
}

function entriesOf(text: string): Entry[] {
  const entries: Entry[] = []
  let isFuzzy = false
  for (const {0: match, 1: comment, 2: keyword, 3: string, index} of text.matchAll(token)) {
    // The flags of an obsolete entry are its own.
    if (comment) isFuzzy = !comment.startsWith('#~') && (isFuzzy || /^#,.*\bfuzzy\b/.test(comment))
    if (comment) continue
    const previous = entries.at(-1)?.fields.at(-1)?.keyword
    if (entries.length === 0 || keyword === 'msgctxt' || (keyword === 'msgid' && previous !== 'msgctxt')) {
      entries.push({start: index, end: index, fields: [], isFuzzy})
      isFuzzy = false
    }
    const entry = entries.at(-1)!
    entry.end = index + match.length
    if (keyword) entry.fields.push({keyword, value: new TextBuilder()})
    else if (string && previous) entry.fields.at(-1)?.value.copy(text, index + 1, entry.end - 1, backslashes)
    else entry.fault ??= match[0] === '"' ? 'a string is not closed, or has no keyword' : 'a keyword is unknown'
  }
  return entries
}

function valuesOf({fields}: Entry, prefix: string): PlacedText[] {
  return fields.filter(({keyword}) => keyword.startsWith(prefix)).map(({value}) => value.finish())
}

function textsOf(entry: Entry, text: string): SourceText[] {
  const [originals, translations] = [valuesOf(entry, 'msgid'), valuesOf(entry, 'msgstr')]
  const fault = entry.fault ?? (originals.length * translations.length === 0 && 'an entry lacks its msgid or msgstr')
  if (fault) return [unread(text, entry.start, entry.end, fault)]
  const key = originals[0]!.text
  if (key === '') return []
  const used = entry.isFuzzy ? [] : translations.filter((each) => each.text !== '')
  const expected = used.length > 0 ? expectedBy(originals) : undefined
  return used.length > 0
    ? used.flatMap((each) => readTranslation(each, {key, expected}))
    : originals.flatMap((each) => readTranslation(each, {key, isOriginal: true}))
}

export const gettext: Reader = (text) => {
  const entries = entriesOf(text)
  const header = entries.find((entry) => valuesOf(entry, 'msgid')[0]?.text === '')
  const lang = header && /^Language: *(\S+)/m.exec(valuesOf(header, 'msgstr')[0]?.text ?? '')?.[1]
  return {texts: entries.flatMap((entry) => textsOf(entry, text)), lang}
}
