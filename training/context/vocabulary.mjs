// A language's text as numbers, its vocabulary, and each word's rivals.
import {forEachItem, numberOf, rowCounts, spellingOf} from '../../packages/core/dist/languages/model/items.js'
import {nothing, reach, rivalKinds} from '../../packages/core/dist/languages/model/model-file.js'
import {addCount, groupBy} from '../../packages/core/dist/support/collections.js'
import {editDistance} from '../../packages/core/dist/support/edit-distance.js'
import {withoutAccents} from '../../packages/core/dist/support/letters.js'
import {textsOf} from '../texts.mjs'
import {languages} from './languages.mjs'

/** For no word, an edge, code and a number. */
const specials = ['\u2205', '¶', '\ufffc', '0']
const maxWords = 48_000
const minCount = 3
/** Any two of this many commonest words are rivals if they are one edit apart. */
const commonWords = 5000

/** The text as a sequence of distinct spellings' numbers, with edges between its paragraphs. */
export function readText(language) {
  const {elides = false, modernise} = languages[language]
  const [numbers, spellings, counts] = [new Map([[specials[1], 0]]), [specials[1]], [0]]
  let [sequence, length] = [new Int32Array(1 << 25), reach]
  for (const {source, paragraphs} of textsOf(language)) {
    for (const [, written] of paragraphs) {
      const text = source.isOld && modernise ? modernise(written) : written
      forEachItem(text, elides, (start, end) => {
        const item = text.slice(start, end)
        if (!numbers.has(item)) {
          numbers.set(item, spellings.push(spellingOf(item)) - 1)
          counts.push(0)
        }
        counts[numbers.get(item)]++
        sequence[length++] = numbers.get(item)
      })
      length += reach
    }
  }
  sequence = sequence.slice(0, length)
  return {sequence, spellings, counts}
}

/** The commonest words that the dictionary has, and marks. */
export function makeVocabulary({spellings, counts}, language, accepts) {
  const {keepsCase} = languages[language]
  const totals = new Map()
  for (const [index, spelling] of spellings.entries()) {
    if (index === 0 || /[¶\d\ufffc\u2205\s\p{C}\p{Cs}]/u.test(spelling)) continue
    addCount(totals, keepsCase && !/.\p{Lu}/u.test(spelling) ? spelling : spelling.toLowerCase(), counts[index])
  }
  const isWord = (word, count) =>
    /^\p{L}/u.test(word) ? accepts(word) || word.endsWith("'") || word === 'i' : count > 200
  const ranked = [...totals]
    .filter(([word, count]) => count >= minCount && isWord(word, count))
    .sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1))
    .slice(0, maxWords)
  const words = [...specials, ...ranked.map(([word]) => word)]
  const numbers = new Map(words.map((word, index) => [word, index]))
  const find = (word) => numbers.get(word)
  return {
    words,
    counts: [...specials.map(() => ranked[0][1]), ...ranked.map(([, count]) => count)],
    find,
    wordOf: spellings.map((spelling) => numberOf(spelling, find))
  }
}

function editKind(word, rival) {
  if (word.length !== rival.length) return word.length < rival.length ? 'letterLost' : 'letterExtra'
  return [...word].sort().join() === [...rival].sort().join() ? 'swap' : 'letterWrong'
}

/** For each word its rivals, each with its kind's number; and its class, by the endings that it can change for others. */
export function findRivals({words, find}, language) {
  const {soundAlike, sameClass, number, ending, small, keepsCase} = languages[language]
  const rivals = words.map(() => new Map())
  const pair = (word, rival, kind) => {
    if (word !== undefined && rival !== undefined && word !== rival && !rivals[word].has(rival))
      rivals[word].set(rival, rivalKinds.indexOf(kind))
  }
  const pairAll = (set, kind) => {
    for (const word of set) for (const rival of set) pair(find(word), find(rival), kind)
  }
  const letters = words.slice(specials.length).filter((word) => /^\p{L}/u.test(word))
  for (const alike of groupBy(letters, withoutAccents).values())
    pairAll(alike, language === 'de' ? 'letterWrong' : 'accent')
  for (const [kind, all] of Object.entries({soundAlike, sameClass})) {
    for (const set of all) {
      pairAll(set, kind)
      if (keepsCase)
        pairAll(
          set.map((word) => word[0].toUpperCase() + word.slice(1)),
          kind
        )
    }
  }

  const signatures = words.map(() => new Set())
  for (const word of letters) {
    for (const [kind, all] of Object.entries({number, ending})) {
      for (const set of all) {
        for (const own of set.filter((each) => word.endsWith(each) && word.length - each.length > (each ? 1 : 2))) {
          for (const other of set.filter((each) => each !== own)) {
            const rival = find(word.slice(0, word.length - own.length) + other)
            if (rival === undefined || words[rival].length < 3) continue
            pair(find(word), rival, kind)
            pair(rival, find(word), kind)
            signatures[find(word)].add(`${own}>${other}`)
          }
        }
      }
    }
  }

  const common = letters.slice(0, commonWords).filter((word) => word.length > 1 && !word.endsWith("'"))
  for (const word of common)
    for (const rival of common)
      if (
        editDistance(word, rival, 1) === 1 &&
        word.toLowerCase() !== rival.toLowerCase() &&
        (word[0] === rival[0] || editKind(word, rival) !== 'letterWrong')
      )
        pair(find(word), find(rival), editKind(word, rival))
  for (const word of small) {
    pair(find(word), nothing, 'extra')
    pair(nothing, find(word), 'missing')
  }

  const names = signatures.map((signature) => [...signature].sort().join())
  const ranked = [...groupBy(names, String)].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1))
  const classOf = new Map(ranked.slice(0, rowCounts.classes - 2).map(([name], index) => [name, index + 2]))
  return {rivals, classes: Uint8Array.from(names, (name, word) => (word === nothing ? 0 : (classOf.get(name) ?? 1)))}
}
