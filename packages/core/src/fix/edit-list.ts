import {existsSync, lstatSync, realpathSync} from 'node:fs'
import path from 'node:path'
import {entryOf, readListFile, splitLines, tagInName, tidyEntry} from '../languages/lists/list-file.ts'
import {missingFrom, withWords} from '../languages/lists/list-lines.ts'
import {listFiles} from '../languages/lists/word-lists.ts'
import {createLanguageResolver} from '../languages/resolve.ts'
import {maxWordLength} from '../languages/word-shape.ts'
import {projectFolders} from '../options/project-folders.ts'
import type {Settings} from '../options/settings.ts'
import {tagProblem} from '../options/validate.ts'
import {type Decoded, decodeText, encodeText} from '../support/encoding.ts'
import {attempt, LangspellError} from '../support/errors.ts'
import {ancestorsOf, displayPath, isInside} from '../support/paths.ts'
import {withLock, writeWhole} from '../support/safe-write.ts'
import {fallbackChain} from '../tags/match.ts'

export interface Addition {
  file: string
  added: string[]
}

/** The list for every language. `all.dic` would not do, as `all` is the tag of a language. */
const sharedList = 'words.dic'

/** In the file's own encoding while that holds every word and reads back the same, else in UTF-8. */
function toBytes(decoded: Decoded): Uint8Array {
  const bytes = attempt(() => encodeText(decoded))
  return bytes && decodeText(bytes, {legacy: decoded.encoding}).text === decoded.text
    ? bytes
    : Buffer.from(decoded.text)
}

async function editLines(file: string, edit: (lines: string[]) => string[]): Promise<void> {
  await withLock(file, async () => {
    const decoded = existsSync(file) ? readListFile(file) : {text: '', encoding: 'utf-8', hasBom: false}
    const lineEnd = /\r\n?|\n/.exec(decoded.text)?.[0] ?? '\n'
    const lines = splitLines(decoded.text)
    if (lines.at(-1) === '') lines.pop()
    const edited = edit(lines)
    if (edited.length === lines.length && edited.every((line, index) => line === lines[index])) return
    await writeWhole(file, toBytes({...decoded, text: edited.map((line) => line + lineEnd).join('')}))
  })
}

/** Why a list cannot hold a word, if it cannot. */
export function entryProblem(word: string): string | false {
  const entry = tidyEntry(word)
  return (
    (/\p{Cc}|[\u2028\u2029]|\p{Cs}/u.test(word.trim()) && 'it has a line break or control character') ||
    (!/\p{L}/u.test(entry) && 'it has no letters') ||
    (entry.length > maxWordLength && `it is over ${maxWordLength} characters`) ||
    (entryOf(entry) !== entry && '# would start a comment')
  )
}

function checkedEntry(word: string): string {
  const problem = entryProblem(word)
  if (problem) throw new LangspellError(`Cannot add ${JSON.stringify(word.slice(0, 40))} to a list: ${problem}`)
  return tidyEntry(word)
}

/** Only a valid tag names a file, and such a tag holds nothing but letters, digits and hyphens. */
function listFileFor(settings: Settings, language: string | undefined): string {
  if (language === undefined) return path.join(settings.correctionsDir, sharedList)
  const tag = createLanguageResolver(settings).tagOf(language)
  if (!tag) throw new LangspellError(tagProblem(language)!)
  const name = /-[a-z\d]-/.test(tag) ? (fallbackChain(tag)[0] ?? tag) : tag
  const existing = listFiles(settings.correctionsDir, settings).find(
    (file) => /^[^.]+\.dic$/i.test(path.basename(file)) && tagInName(file) === name
  )
  const file = existing ?? path.join(settings.correctionsDir, `${name.toLowerCase()}.dic`)
  if (existsSync(file.replace(/\.dic$/i, '.aff')))
    throw new LangspellError(
      `${displayPath(file)} is a Hunspell dictionary, not a list. Move it out of the folder of word lists.`
    )
  return file
}

/** A repository can hold a link to any file, and a page in the browser must not be able to write there. */
function isLinkedOut(file: string, {home}: Settings): boolean {
  const top = projectFolders(home).workspace ?? home
  const nearest = ancestorsOf(file).find((each) => lstatSync(each, {throwIfNoEntry: false}))!
  // A folder outside that the options name is the user's own choice.
  const allowed = isInside(top, file) ? top : ancestorsOf(path.dirname(file)).find(existsSync)!
  return !existsSync(nearest) || !isInside(realpathSync(allowed), realpathSync(nearest))
}

/** Adds words to the list of a language, or without one to the list for every language. */
export async function addWords(
  settings: Settings,
  words: readonly string[],
  language?: string,
  {followsLinksOut = true} = {}
): Promise<Addition> {
  const entries = words.map(checkedEntry)
  const file = listFileFor(settings, language)
  if (!followsLinksOut && isLinkedOut(file, settings))
    throw new LangspellError(
      `${displayPath(file)} leads through a link out of the project, so it was not changed. Use \`langspell add\`.`
    )
  let added: string[] = []
  await editLines(file, (lines) => {
    added = missingFrom(lines, entries)
    return withWords(lines, added, tagInName(file))
  })
  return {file, added}
}

/** Takes entries out of a list. A comment on an entry's line stays. */
export async function removeWords(file: string, entries: ReadonlySet<string>): Promise<void> {
  await editLines(file, (lines) =>
    lines.flatMap((line) => (entries.has(entryOf(line)) ? (/\s(#.*)/.exec(line)?.[1] ?? []) : line))
  )
}
