// Everyday misspellings are written so often that their frequency would excuse them, so they are listed.
import {existsSync} from 'node:fs'
import {dataUrl, readData} from '../../support/assets.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {profileOf} from '../profiles/index.ts'
import {isLoanWord} from './common-words.ts'

/** The file has an entry a line, such as `napewno -> na pewno`, with the misspelling in lower case. */
const listOf = lazyByKey((language: string): Map<string, string> => {
  const file = dataUrl(`${encodeURIComponent(profileOf(language).listsOf ?? language)}.misspellings`)
  const text = existsSync(file) ? readData(file, String) : ''
  return new Map(Array.from(text.matchAll(/^(.+) -> (.+)$/gm), ([, wrong, right]) => [wrong!, right!]))
})

/** A shorter misspelling is inside right words by chance, as `ebend` is in `lebend`. An English word may be meant. */
const minLengthInside = 7

const foundInside = lazyByKey((language: string) =>
  [...listOf(language)].filter(
    ([wrong, right]) => wrong.length >= minLengthInside && !right.includes(' ') && !isLoanWord(wrong)
  )
)

/**
 * What a known misspelling, in lower case, stands for. That includes its compounds and other forms, such as
 * `lieferaddresse`, and the caller must ask a dictionary whether the corrected word exists.
 */
export function knownCorrectionsOf(key: string, language: string): string[] {
  const {knownCorrections} = profileOf(language)
  if (knownCorrections) return knownCorrections(key)
  const whole = listOf(language).get(key)
  if (whole) return [whole]
  const [wrong, right] = foundInside(language).find(([misspelling]) => key.includes(misspelling)) ?? []
  return wrong ? [key.replace(wrong, right!.toLowerCase())] : []
}

/** Whether some pieces of a compound, in a row, spell a known misspelling: `Stand`, `art` and `einstellung`. */
export function piecesSpellMisspelling(pieces: string[], language: string): boolean {
  const list = listOf(language)
  return pieces.some((_, first) => {
    let joined = ''
    return pieces.slice(first).some((piece) => {
      joined += piece.toLowerCase()
      return list.has(joined) || (joined.endsWith('s') && list.has(joined.slice(0, -1)))
    })
  })
}
