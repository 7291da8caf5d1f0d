// Labelled typos are too few to show every slip in every language and place, so some are also made up.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {withoutAccents} from '../../packages/core/dist/support/letters.js'

const swapped = (word, at) => word.slice(0, at) + word.charAt(at + 1) + word[at] + word.slice(at + 2)
const dropped = (word, at) => word.slice(0, at) + word.slice(at + 1)
const doubled = (word, at) => word.slice(0, at) + word[at] + word.slice(at)
const added = (word, at, letter) => word.slice(0, at) + letter + word.slice(at)
const replaced = (word, at, letter) => word.slice(0, at) + letter + word.slice(at + 1)
const undoubled = (word) => word.replace(/(.)\1/, '$1')

/** Each is here about as often as it is among the labelled typos. */
const slips = [
  swapped,
  swapped,
  dropped,
  dropped,
  dropped,
  dropped,
  doubled,
  added,
  replaced,
  undoubled,
  withoutAccents
]
const lostSpaceShare = 0.15

/** Copies the pages to a folder, with about `count` slips in running text. `fixes` has what each slip stands for. */
export function withMadeUpSlips(pages, {folder, count, isWord, random}) {
  const pick = (items) => items[Math.floor(random() * items.length)]
  const wordAndNext = /(?<=[\p{L}.,] |\n\n|<p>)(\p{L}\p{Ll}{2,})(?:( \p{Ll}+)(?= )|(?=[.,]? ))/gu
  const texts = pages.map((page) => readFileSync(page.file ?? page, 'utf8'))
  // A longer word has more places for a slip.
  const letters = texts.reduce((sum, text) => sum + (text.match(wordAndNext)?.join('').length ?? 0), 0)
  const fixes = new Map()

  function misspelled(written, first, next = '') {
    if (random() > (count * written.length) / letters) return written
    const word = next.length > 4 && random() < next.length / written.length ? next.trim() : first
    const right = next && random() < lostSpaceShare ? written : word
    // Few slips are in the first letter, and none is in a capital.
    const from = random() < 0.3 && !/^\p{Lu}/u.test(word) ? 0 : 1
    const at = from + Math.floor(random() * (word.length - from))
    const slip =
      right === word ? pick(slips)(word, at, pick(written.toLowerCase().replace(' ', ''))) : first + next.trim()
    if (!right.split(' ').every(isWord) || isWord(slip) || fixes.has(slip)) return written
    fixes.set(slip, right)
    return right === written ? slip : word === first ? slip + next : `${first} ${slip}`
  }

  mkdirSync(folder, {recursive: true})
  const changed = pages.map((page, index) => {
    const file = path.join(folder, path.basename(page.file ?? page))
    writeFileSync(file, texts[index].replace(wordAndNext, misspelled))
    return page.file ? {...page, file} : file
  })
  return {pages: changed, fixes}
}
