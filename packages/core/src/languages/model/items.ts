// How text becomes the network's input, in training and in the check alike.

import {isCapitalised} from '../../support/letters.ts'
import {code, nothing, number} from './model-file.ts'

/** How many of the commonest words have a row of their own, and how many rows endings and classes share. */
export const rowCounts = {inputWords: 20_000, outputWords: 8000, endings: 4096, classes: 256, shapes: 4} as const

function isLetter(unit: number): boolean {
  return unit < 128
    ? (unit | 32) >= 97 && (unit | 32) <= 122
    : (unit >= 0xc0 && unit <= 0x36f && unit !== 0xd7) || unit === 0xad
}

function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57
}

/** Gives the start and end of each word, number, piece of code and mark. With `elides`, `l'eau` is two words. */
export function forEachItem(text: string, elides: boolean, visit: (start: number, end: number) => void): void {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const first = text.charCodeAt(start)
    end = start + 1
    if (first <= 32 || first === 0xa0 || first === 0x202f || first === 0x2063) continue
    if (isLetter(first) || isDigit(first)) {
      for (; end < text.length; end++) {
        const unit = text.charCodeAt(end)
        if (isLetter(unit) || isDigit(unit)) continue
        if ((unit !== 39 && unit !== 0x2019) || !isLetter(text.charCodeAt(end + 1))) break
        if (!elides || /aujourd$/i.test(text.slice(start, end))) continue
        end++
        break
      }
    } else while (text.charCodeAt(end) === first) end++
    visit(start, end)
  }
}

/** An item as the vocabulary would have it, but for its case. */
export function spellingOf(item: string): string {
  if (!isLetter(item.charCodeAt(0)) && !isDigit(item.charCodeAt(0)))
    return /^["“”„«»‘’']/.test(item) ? '"' : /^[–—]/.test(item) ? '—' : item[0]!
  return item.replaceAll('’', "'").replaceAll('\u00ad', '')
}

/** An item's number in the vocabulary, or `nothing`. */
export function numberOf(spelling: string, find: (word: string) => number | undefined): number {
  if (spelling === '\ufffc') return code
  return isDigit(spelling.charCodeAt(0)) ? number : (find(spelling) ?? find(spelling.toLowerCase()) ?? nothing)
}

/** The models were trained with this very hash, which takes a Latin letter and its capital as one. */
function hashOf(text: string): number {
  return Buffer.from(text).reduce((hash, byte) => Math.imul(hash ^ (byte | 0x20), 0x2f0b4a87), 0)
}

function endingRows(spelling: string): number[] {
  const lower = spelling.toLowerCase()
  return [1, 2, 4].map((length) => (hashOf(`${length}${lower.slice(-length)}`) >>> 8) % rowCounts.endings)
}

/** The rows whose sum stands for an item. The first is its word's, or for a compound its last part's. */
export function inputRowsOf(
  spelling: string,
  find: (word: string) => number | undefined,
  classes: ArrayLike<number>
): number[] {
  const {inputWords, endings} = rowCounts
  const own = numberOf(spelling, find)
  let word = own
  for (
    let at = 3;
    (word === nothing || word >= inputWords) && isCapitalised(spelling) && at < Math.min(40, spelling.length - 3);
    at++
  )
    word = find(spelling[at]!.toUpperCase() + spelling.slice(at + 1)) ?? nothing
  const shape = /\d/.test(spelling) ? 3 : /.\p{Lu}/u.test(spelling) ? 2 : Number(isCapitalised(spelling))
  return [
    word < inputWords ? word : nothing,
    ...endingRows(own === number ? '0' : spelling).map((row) => inputWords + row),
    inputWords + endings + classes[own || word]!,
    inputWords + endings + rowCounts.classes + shape
  ]
}

/** The rows whose sum stands for a word of the vocabulary as the one to fill a place. */
export function outputRowsOf(word: number, spelling: string, classes: ArrayLike<number>): number[] {
  const {outputWords, endings} = rowCounts
  return [
    word < outputWords ? word : code,
    ...endingRows(spelling).map((row) => outputWords + row),
    outputWords + endings + classes[word]!
  ]
}
