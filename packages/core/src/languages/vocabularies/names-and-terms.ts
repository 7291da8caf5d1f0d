import {readdirSync} from 'node:fs'
import path from 'node:path'
import {gunzipSync} from 'node:zlib'
import {folderOf, readData, usingData} from '../../support/assets.ts'
import {lazy} from '../../support/lazy.ts'

function termsIn(packageName: string): string[] {
  const folder = path.join(folderOf(packageName), 'dict')
  const names = usingData(folder, () => {
    const lists = readdirSync(folder).filter((name) => /\.txt(?:\.gz)?$/.test(name))
    if (lists.length === 0) throw new Error('it has no word lists')
    return lists
  })
  return names.sort().flatMap((name) => {
    const text = readData(path.join(folder, name), (bytes) => String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes))
    // Lines with other characters are cspell's comments, compound parts and forbidden words.
    return text.match(/^[\p{L}\d' ]+$/gmu) ?? []
  })
}

/** Software terms, as they are written. */
export const softwareTerms: () => string[] = lazy(() => termsIn('@cspell/dict-software-terms'))

/** Company and product names, as they are written. */
export const companyNames: () => string[] = lazy(() => termsIn('@cspell/dict-companies'))

/** Software terms and the words of company names, in lower case. They make a word no typo; they never hide it. */
export const jargon: () => Set<string> = lazy(
  () => new Set(`${softwareTerms()},${companyNames()}`.toLowerCase().match(/[^ ,]+/g))
)

/** First names and family names, and the cities that name time zones, in lower case. */
export const properNames: () => Set<string> = lazy(() => {
  const people = readData(path.join(folderOf('@cspell/dict-people-names'), 'dict', 'people-names.txt'), String)
  const names = `${people.replace(/^#.*/gm, '')} ${Intl.supportedValuesOf('timeZone')}`
  return new Set(names.toLowerCase().match(/[^\s,/_]+/g))
})
