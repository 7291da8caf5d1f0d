import {readFileSync} from 'node:fs'
import path from 'node:path'
import {type Decoded, decodeStored, looksBinary} from '../../support/encoding.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {asRead} from '../../support/letters.ts'
import {displayPath} from '../../support/paths.ts'
import {canonicalize} from '../../tags/canonical.ts'
import {profileOf} from '../profiles/index.ts'

/** The language in a file's name: `fr-CA` for `fr-ca.team.dic`, and none for `brands.dic`. */
export function tagInName(file: string): string | undefined {
  return canonicalize(path.basename(file).split('.', 1)[0]!)
}

export function readListFile(file: string): Decoded {
  try {
    const decoded = decodeStored(readFileSync(file), profileOf(tagInName(file) ?? '').codePage)
    if (looksBinary(decoded.text)) throw new Error('it is a binary file, not a list of words')
    return decoded
  } catch (error) {
    throw new LangspellError(`Cannot read ${displayPath(file)}: ${causeOf(error)}`)
  }
}

export function tidyEntry(text: string): string {
  return asRead(text).replace(/\s+/g, ' ').trim()
}

/** The word or phrase on a line, or `''`. A `#` starts a comment unless it ends a word, as in `C#`. */
export function entryOf(line: string): string {
  return tidyEntry(line).replace(/(?:^| )#.*/, '')
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}

export function entriesOf(text: string): string[] {
  const entries = splitLines(text).map(entryOf).filter(Boolean)
  // A Hunspell dictionary starts with its number of words.
  return /^\d+$/.test(entries[0] ?? '') ? entries.slice(1) : entries
}

/** The word of a line in Hunspell's format, such as `frobnitz/SM` or `cat/12,40 po:noun`. */
export function withoutFlags(entry: string): string | undefined {
  return /^([^\s/]+)\/[^\s/]*(?: [a-z]{2}:\S+)*$/.exec(entry)?.[1]
}

/** Why no text can match an entry, if none can. */
export function whyUnusable(entry: string): string | undefined {
  if (!/\p{L}/u.test(entry)) return 'it has no letters'
  if (/^(?:\/\/|;)|^\[.*\]$/.test(entry)) return 'a comment starts with #'
  if (/^[!~^/]|^\*\p{L}|\p{L}\*$|\.[*+]|[|\\]/u.test(entry))
    return 'a list takes plain words, with no patterns or marks'
  if (/^[-*] |^(["']).*\1,?$|\p{L}[,;]$/u.test(entry))
    return 'a line takes its word alone, with no bullet, quotes or comma'
  if (/->|=>/.test(entry)) return 'a word with its replacement belongs in `forbid`'
  return /[,;].*[,;]|\p{L}[,;]\p{L}/u.test(entry) ? 'each word needs a line of its own' : undefined
}
