import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {gunzipSync} from 'node:zlib'
import {folderOf} from '../assets.ts'
import {lastAtOrBefore} from '../collections.ts'
import {lazy} from '../lazy.ts'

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

/** Software terms and the words of company names, in lower case. They make a word no typo; they never hide it. */
export const jargon: () => ReadonlySet<string> = lazy(
  () =>
    new Set([...softwareTerms(), ...termsIn('@cspell/dict-companies')].flatMap((term) => term.toLowerCase().split(' ')))
)

interface MisspellingsFile {
  dictionaryDefinitions: {flagWords?: string[]; suggestWords?: string[]}[]
}

/** Lines such as `aache->ache, cache`. They come nearly sorted, and searching them is quicker than making a map. */
const misspellings = lazy(() => {
  const file = path.join(folderOf('@cspell/dict-en-common-misspellings'), 'dict', 'dict-en.json')
  const {dictionaryDefinitions}: MisspellingsFile = JSON.parse(readFileSync(file, 'utf8'))
  return dictionaryDefinitions.flatMap(({flagWords = [], suggestWords = []}) => suggestWords.concat(flagWords)).sort()
})

/** What a known English misspelling, in lower case, stands for. */
export function knownCorrections(word: string): string[] {
  const line = misspellings()[lastAtOrBefore(misspellings(), `${word}->\uffff`, (each) => each)]
  return line?.startsWith(`${word}->`)
    ? line
        .slice(word.length + 2)
        .split(/, */)
        .filter(Boolean)
    : []
}
