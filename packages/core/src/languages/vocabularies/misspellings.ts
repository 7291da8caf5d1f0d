// Everyday misspellings are written so often that their frequency would excuse them, so they are listed.
import {existsSync} from 'node:fs'
import {dataUrl, readData} from '../../support/assets.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {profileOf} from '../profiles/index.ts'

/** The file has an entry a line, such as `napewno -> na pewno`, with the misspelling in lower case. */
const listOf = lazyByKey((language: string): Map<string, string> => {
  const file = dataUrl(`${encodeURIComponent(profileOf(language).listsOf ?? language)}.misspellings`)
  const text = existsSync(file) ? readData(file, String) : ''
  return new Map(Array.from(text.matchAll(/^(.+) -> (.+)$/gm), ([, wrong, right]) => [wrong!, right!]))
})

/** What a known misspelling, in lower case, stands for. */
export function knownCorrectionsOf(key: string, language: string): string[] {
  const right = listOf(language).get(key)
  return profileOf(language).knownCorrections?.(key) ?? (right ? [right] : [])
}
