import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {gunzipSync} from 'node:zlib'
import {folderOf} from '../../support/assets.ts'
import {lazy} from '../../support/lazy.ts'
import {PackedWords} from '../../support/packed-words.ts'

function termsIn(packageName: string): string[] {
  const folder = path.join(folderOf(packageName), 'dict')
  return readdirSync(folder)
    .filter((name) => /\.txt(?:\.gz)?$/.test(name))
    .sort()
    .flatMap((name) => {
      const bytes = readFileSync(path.join(folder, name))
      // Lines with other characters are cspell's comments, compound parts and forbidden words.
      return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().match(/^[\p{L}\d' ]+$/gmu) ?? []
    })
}

/** Software terms, as they are written. */
export const softwareTerms: () => string[] = lazy(() => termsIn('@cspell/dict-software-terms'))

/** Company and product names, as they are written. */
export const companyNames: () => string[] = lazy(() => termsIn('@cspell/dict-companies'))

/** Software terms and the words of company names, in lower case. They make a word no typo; they never hide it. */
export const jargon: () => PackedWords = lazy(
  () => new PackedWords(Buffer.from(`${softwareTerms()},${companyNames()}`.toLowerCase()), {separators: ' ,'})
)

/** First names and family names, and the cities that name time zones, in lower case. */
export const properNames: () => PackedWords = lazy(() => {
  const people = readFileSync(path.join(folderOf('@cspell/dict-people-names'), 'dict', 'people-names.txt'), 'utf8')
  const names = `${people.replace(/^#.*/gm, '')} ${Intl.supportedValuesOf('timeZone')}`
  return new PackedWords(Buffer.from(names.toLowerCase()), {separators: ' \t,/_'})
})
