import path from 'node:path'
import type {DocumentKind} from '../documents/find-pages.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import {createLanguageResolver, type LanguageHints} from '../languages/resolve.ts'
import type {PageSettings} from '../options/settings.ts'
import type {Scanner} from '../rules/observe.ts'
import {passageTree} from '../sources/blocks.ts'
import {decodeSource, readProse} from '../sources/read.ts'
import {type Reading, type SourceText, SyntaxFault} from '../sources/source-text.ts'
import {messagesAmong} from '../sources/translation-file.ts'
import {groupBy} from '../support/collections.ts'
import {looksBinary} from '../support/encoding.ts'
import {lineIndex, type Point} from '../support/line-index.ts'
import {countWords} from '../text/words/split-words.ts'
import type {MessageScan, PageScan, Rejection} from '../types/scan.ts'

function read(text: string, file: string, isTranslation: boolean): Reading {
  if (looksBinary(text)) throw new UnreadableDocument('it is a binary file')
  try {
    return readProse(text, {file, isTranslation})
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    const {line, column} = lineIndex(text)(error.offset)
    throw new UnreadableDocument(`at line ${line}, column ${column}: ${error.message}`)
  }
}

function messagesIn(
  passages: SourceText[],
  langOf: (passage: SourceText) => string | undefined,
  pointAt: (offset: number) => Point
): MessageScan[] {
  return [...groupBy(passages, ({message}) => message)].flatMap(([message, own]) => {
    const lang = langOf(own[0])
    if (!message || !lang) return []
    const placeholders = message.placeholders.map(({name, written, start, end}) => ({
      name,
      written,
      place: {start: pointAt(start), end: pointAt(end)}
    }))
    const text = own
      .map((passage) => passage.text.replaceAll('\0', ''))
      .join(' | ')
      .replace(/\s+/g, ' ')
      .trim()
    return {
      key: message.key,
      lang,
      text,
      placeholders,
      expected: message.expected?.map(({name, written}) => ({name, written}))
    }
  })
}

/** Sends the passages of a translation file, a component or a Markdown file through a page's stages. */
export function scanDocument(
  {name, content, hints, kind}: {name: string; content: string | Uint8Array; hints: LanguageHints; kind?: DocumentKind},
  settings: PageSettings,
  scan: Scanner
): PageScan {
  const file = path.resolve(name)
  const text = typeof content === 'string' ? content : decodeSource(content, file).text
  const reading = read(text, file, kind === 'translations')
  const all =
    kind === 'translations' ? messagesAmong(reading.texts, file, hints.header, settings.aliases) : reading.texts
  const shown = all.filter(({isShown}) => isShown)
  const isChecked = ({role}: SourceText): boolean => role !== 'attribute' || settings.check.attributes
  const {tree, at} = passageTree(shown.filter(isChecked), reading, text)
  const ownHints = {...hints, header: reading.lang?.replaceAll('_', '-') ?? hints.header}
  const result = scan({tree, hints: ownHints, isSource: true})

  const lineAt = lineIndex(text)
  const pointAt = (offset: number): Point => ({...lineAt(offset), offset})
  function putInFile(rejection: Rejection): void {
    const {start, end} = rejection.place!
    const [first, last] = [at(start.offset), at(end!.offset - 1)]
    rejection.place = {
      start: pointAt(first.sourceText.startOf(first.index)),
      end: pointAt(last.sourceText.endOf(last.index))
    }
    rejection.key = first.sourceText.message?.key
    if (first.sourceText.role === 'attribute') rejection.attribute = first.sourceText.name
    if (rejection.kind === 'passage' && rejection.key !== undefined) rejection.isUntranslated = true
    rejection.rejections?.forEach(putInFile)
  }
  result.rejections.forEach(putInFile)

  const words = countWords(
    shown
      .filter((passage) => !isChecked(passage) && !passage.isOff)
      .map((passage) => passage.text)
      .join(' ')
  )
  if (words > 0) result.unchecked.push({reason: 'attributes', words})
  const resolver = createLanguageResolver(settings.aliases)
  const ofFile = resolver.ofPage(undefined, ownHints).tag
  return {...result, messages: messagesIn(all, ({lang}) => (lang ? resolver.tagOf(lang) : ofFile), pointAt)}
}
