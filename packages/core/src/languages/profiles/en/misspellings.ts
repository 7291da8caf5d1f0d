import {readFileSync} from 'node:fs'
import path from 'node:path'
import {folderOf} from '../../../support/assets.ts'
import {lazy} from '../../../support/lazy.ts'

/** Ten times the list's length, so that it has room to grow. */
const slots = 1 << 20
const [quote, hyphen, greaterThan] = [...'"->'].map((each) => each.charCodeAt(0))

function slotOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193)
  return (hash ^ (hash >>> 15)) & (slots - 1)
}

/** Entries such as `"aache->ache, cache"`, with a hash table of where they start. Parsing the file takes ten times as long. */
const misspellings = lazy(() => {
  const file = readFileSync(path.join(folderOf('@cspell/dict-en-common-misspellings'), 'dict', 'dict-en.json'))
  const starts = new Int32Array(slots)
  for (let at = 0, start = 0; at < file.length; at++) {
    const byte = file[at]
    if (byte === quote) start = at + 1
    if (byte !== greaterThan || file[at - 1] !== hyphen) continue
    let slot = slotOf(file, start, at - 1)
    while (starts[slot] !== 0) slot = (slot + 1) & (slots - 1)
    starts[slot] = start
  }
  return {file, starts}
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
  const {file, starts} = misspellings()
  const opening = Buffer.from(`${word}->`)
  for (let slot = slotOf(opening, 0, opening.length - 2); starts[slot] !== 0; slot = (slot + 1) & (slots - 1)) {
    const end = starts[slot]! + opening.length
    if (opening.equals(file.subarray(starts[slot], end)))
      return file.toString('utf8', end, file.indexOf(quote!, end)).split(/, */).filter(Boolean)
  }
  return []
}
