import path from 'node:path'
import type {Document} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {observe} from '../rules/observe.ts'
import {documentTextOf, type SourceContext} from '../sources/document-text.ts'
import {readProse} from '../sources/read.ts'
import {type Reading, type SourceText, SyntaxFault, seam} from '../sources/source-text.ts'
import {messagesAmong} from '../sources/translation-file.ts'
import {groupBy} from '../support/collections.ts'
import {looksBinary} from '../support/encoding.ts'
import {lineIndex} from '../support/line-index.ts'
import type {MessageScan, Scan} from '../types/scan.ts'

/** The prose of a source file that holds its text. Of a translation file, that is its messages. */
export function readSource(document: Document, aliases: Record<string, string>): Reading {
  const [source, file, isTranslation] = [
    String(document),
    path.resolve(document.path),
    document.kind === 'translations'
  ]
  if (looksBinary(source)) throw new UnreadableDocument('it is a binary file')
  try {
    const reading = readProse(source, {file, isTranslation})
    return isTranslation
      ? {...reading, texts: messagesAmong(reading.texts, file, document.pathLanguage, aliases)}
      : reading
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    const {line, column} = lineIndex(source)(error.offset)
    throw new UnreadableDocument(`at line ${line}, column ${column}: ${error.message}`)
  }
}

function messagesIn(texts: SourceText[], {languageOf, pointAt}: SourceContext): MessageScan[] {
  return [...groupBy(texts, ({message}) => message)].flatMap(([message, own]) => {
    const lang = languageOf(own[0]).tag
    if (!message || !lang) return []
    const branches = own.map(({text}) => text.replaceAll(seam, ''))
    return {
      key: message.key,
      lang,
      text: branches.join(' | ').replace(/\s+/g, ' ').trim(),
      placeholders: message.placeholders.map(({name, written, start, end}) => ({
        name,
        written,
        place: {start: pointAt(start), end: pointAt(end)}
      })),
      expected: message.expected?.map(({name, written}) => ({name, written}))
    }
  })
}

/** Has the rules observe a translation file, a component or a Markdown file. Its format's reader takes the parser's place. */
export function scanSource(document: Document, tools: ScanTools): Scan {
  const {settings, resolver} = tools
  const reading = readSource(document, settings.page.aliases)
  const language = resolver.ofDocument(reading.lang?.replaceAll('_', '-') ?? document.pathLanguage, document)
  const context: SourceContext = {
    source: String(document),
    checksAttributes: settings.page.check.attributes,
    languageOf: ({lang}) => (lang === undefined ? language : resolver.ofAttribute(lang, 'lang')),
    pointAt: lineIndex(String(document))
  }
  const scan = observe(documentTextOf(reading, context), document, false, tools)
  return {...scan, messages: messagesIn(reading.texts, context)}
}
