import path from 'node:path'
import type {Document} from '../documents/document.ts'
import {UnreadableDocument} from '../documents/limits.ts'
import {guessLanguage} from '../languages/guess-language.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import type {Settings} from '../options/settings.ts'
import {isLeftOut, observe} from '../rules/observe.ts'
import {documentTextOf, type SourceContext} from '../sources/document-text.ts'
import {isUnmistakable, usualSourceLanguage} from '../sources/file-language.ts'
import {guessProse, readProse} from '../sources/read.ts'
import {type Reading, type SourceText, SyntaxFault, seam, shownText} from '../sources/source-text.ts'
import {entriesIn} from '../sources/translation-file.ts'
import {groupBy} from '../support/collections.ts'
import {looksBinary} from '../support/encoding.ts'
import {lazy} from '../support/lazy.ts'
import {lineIndex} from '../support/line-index.ts'
import {asTag} from '../tags/locale.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Scan, ScannedEntry} from '../types/scan.ts'

/** The prose of a source file that holds its text. Of a translation file, that is its messages. */
export function readSource(document: Document, {page: {aliases}, defaultLanguage}: Settings): Reading {
  const [source, file] = [String(document), path.resolve(document.path)]
  const {kind, pathLanguage, siteLanguage} = document
  if (looksBinary(source)) throw new UnreadableDocument('it is a binary file')
  try {
    const reading = readProse(source, {file, isTranslation: kind === 'translations'})
    const sourceLanguage = defaultLanguage ?? siteLanguage ?? usualSourceLanguage
    return kind === 'translations' ? entriesIn(reading, {file, pathLanguage, sourceLanguage, aliases}) : reading
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    const {line, column} = lineIndex(source)(error.offset)
    throw new UnreadableDocument(`at line ${line}, column ${column}: ${error.message}`)
  }
}

/** A fault ends the run, unless nothing in the file would have been checked, or it may well be valid to its bundler. */
function readOrSetAside(document: Document, tools: ScanTools): Reading {
  try {
    return readSource(document, tools.settings)
  } catch (error) {
    const {kind, path, pathLanguage} = document
    const isHarmless = kind === 'components' ? /\.[cm]?js$/.test(path) : isLeftOut(pathLanguage, tools)
    if (!(error instanceof UnreadableDocument && isHarmless)) throw error
    return guessProse(String(document), error.message.replace(/^at line \d+, column \d+: /, ''))
  }
}

function scannedEntriesOf(texts: SourceText[], {languageOf, pointAt}: SourceContext): ScannedEntry[] {
  return [...groupBy(texts, ({entry}) => entry)].flatMap(([entry, own]) => {
    const lang = languageOf(own[0]).tag
    if (!entry || !lang) return []
    const branches = own.map(({text}) => text.replaceAll(seam, ''))
    return {
      key: entry.key,
      lang,
      text: branches.join(' | ').replace(/\s+/g, ' ').trim(),
      placeholders: entry.placeholders.map(({start, end, ...placeholder}) => ({
        ...placeholder,
        place: {start: pointAt(start), end: pointAt(end)}
      })),
      expected: entry.expected?.map(({name, written}) => ({name, written}))
    }
  })
}

/** A folder such as `it` or `cs` may be named for a subject, so its language counts only if the words bear it out or say nothing. */
function confirmedFolderLanguage({folderLanguage}: Document, guess: () => string | undefined): string | undefined {
  if (!folderLanguage) return undefined
  const isConfirmed = guess() ? guess() === primaryLanguage(folderLanguage) : isUnmistakable(folderLanguage)
  return isConfirmed ? folderLanguage : undefined
}

/** Has the rules observe a translation file, a component or a Markdown file. Its format's reader takes the parser's place. */
export function scanSource(document: Document, tools: ScanTools): Scan {
  const {settings, resolver} = tools
  const reading = readOrSetAside(document, tools)
  const own = reading.lang === undefined ? document.pathLanguage : asTag(reading.lang)
  // Of translation files, only a template is known to be in the site's language.
  const isOwn = document.kind !== 'translations' || /\.pot$/i.test(document.path)
  const guess = lazy(() => guessLanguage(shownText(reading.texts)))
  const siteLanguage = isOwn ? (document.siteLanguage ?? confirmedFolderLanguage(document, guess)) : undefined
  const given = resolver.ofDocument(own, {...document, siteLanguage})
  const guessedLanguage = given.source === 'none' && document.kind === 'markdown' ? guess() : undefined
  const language = guessedLanguage ? {...given, tag: guessedLanguage} : given
  const context: SourceContext = {
    source: String(document),
    checksAttributes: settings.page.check.attributes,
    languageOf: ({lang}) => (lang === undefined ? language : resolver.ofAttribute(lang, 'lang')),
    pointAt: lineIndex(String(document))
  }
  const matters = (each: SourceText): boolean => !each.isOff && !isLeftOut(context.languageOf(each).tag, tools)
  // What cannot be read in a language that is left out is counted with the rest of that language.
  const texts = reading.texts.map(
    (each): SourceText => (each.status !== 'unread' || matters(each) ? each : {...each, status: 'shown'})
  )
  return {
    ...observe(documentTextOf({...reading, texts}, context), document, false, tools),
    entries: scannedEntriesOf(
      texts.filter((each) => each.status !== 'unread' && matters(each)),
      context
    ),
    guessedLanguage
  }
}
