import {readFileSync} from 'node:fs'
import path from 'node:path'
import {type Decoded, decodeText, looksBinary} from '../../support/encoding.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {asRead} from '../../support/letters.ts'
import {displayPath} from '../../support/paths.ts'
import {canonicalize} from '../tags/canonical.ts'
import {primaryLanguage} from '../tags/match.ts'

/** The code page in which Windows saves text of a language, where that is not 1252. */
const codePages: [RegExp, string][] = [
  [/^(?:cs|hr|hu|pl|ro|sk|sl|bs|sq)$/, 'windows-1250'],
  [/^(?:ru|uk|be|bg|mk|sr)$/, 'windows-1251'],
  [/^el$/, 'windows-1253'],
  [/^(?:tr|az)$/, 'windows-1254'],
  [/^he$/, 'windows-1255'],
  [/^(?:ar|fa)$/, 'windows-1256'],
  [/^(?:et|lt|lv)$/, 'windows-1257']
]

/** The language in a file's name: `fr-CA` for `fr-ca.team.dic`, and none for `brands.dic`. */
export function tagInName(file: string): string | undefined {
  return canonicalize(path.basename(file).split('.', 1)[0]!)
}

export function readListFile(file: string): Decoded {
  try {
    const language = primaryLanguage(tagInName(file) ?? '')
    const decoded = decodeText(readFileSync(file), {
      legacy: codePages.find(([languages]) => languages.test(language))?.[1]
    })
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
  return splitLines(text).map(entryOf).filter(Boolean)
}
