import {readFileSync} from 'node:fs'
import path from 'node:path'
import {folderOf} from '../../../support/assets.ts'
import {lastAtOrBefore} from '../../../support/collections.ts'
import {lazy} from '../../../support/lazy.ts'

const misspellingsFile = lazy(() =>
  readFileSync(path.join(folderOf('@cspell/dict-en-common-misspellings'), 'dict', 'dict-en.json'))
)

/** Entries such as `"aache->ache, cache"`. They come nearly sorted, and searching them is quicker than making a map. */
const misspellings = lazy(() =>
  (
    misspellingsFile()
      .toString()
      .match(/"[^"\n]+->[^"\n]*"/g) ?? []
  ).sort()
)

/** Scanning the file for a few words is quicker than sorting it, and most runs have few new words. */
let scansLeft = 60

function entryFor(opening: string): string | undefined {
  if (scansLeft-- <= 0) {
    const entries = misspellings()
    return entries[lastAtOrBefore(entries, `${opening}\uffff`, (each) => each)]
  }
  const file = misspellingsFile()
  const entries: string[] = []
  for (let at = file.indexOf(opening); at !== -1; at = file.indexOf(opening, at + 1))
    entries.push(file.toString('utf8', at, file.indexOf('"', at + 1) + 1))
  return entries.sort().at(-1)
}

/** What a known English misspelling, in lower case, stands for. */
export function knownCorrections(word: string): string[] {
  const opening = `"${word}->`
  const entry = entryFor(opening)
  return entry?.startsWith(opening) ? entry.slice(opening.length, -1).split(/, */).filter(Boolean) : []
}
