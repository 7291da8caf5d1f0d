import path from 'node:path'
import {folderOf, readData} from '../../../support/assets.ts'
import {lazy} from '../../../support/lazy.ts'

/** The file has an entry a line, such as `"aache->ache, cache",`. Where a word has two, the first holds. */
const misspellings = lazy(() => {
  const file = path.join(folderOf('@cspell/dict-en-common-misspellings'), 'dict', 'dict-en.json')
  return readData(file, (bytes) => {
    const entries = Array.from(
      String(bytes).matchAll(/"([^">]+)->([^"]*)"/g),
      ([, word, right]) => [word, right] as const
    )
    if (entries.length === 0) throw new Error('it has no corrections')
    return new Map(entries.reverse())
  })
})

/** Contractions by their letters alone. Those that are words too, such as "cant" and "wont", are left out. */
const contractions = new Map(
  `ain't aren't couldn't didn't doesn't don't hadn't hasn't haven't isn't mustn't needn't shouldn't wasn't weren't wouldn't
  I've you've we've they've you'll they'll it'll you're they're you'd they'd that's there's what's here's`
    .split(/\s+/)
    .map((word) => [word.replace("'", '').toLowerCase(), word])
)

/** What a known English misspelling, in lower case, stands for. */
export function knownCorrections(word: string): string[] {
  if (contractions.has(word)) return [contractions.get(word)!]
  return misspellings().get(word)?.split(/, */).filter(Boolean) ?? []
}
