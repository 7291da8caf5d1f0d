import {groupBy} from '../../support/collections.ts'
import type {Sides} from '../../types/problem.ts'
import type {SourceFile} from '../locate/source-files.ts'
import {placesOfWord, type WordPlace} from '../locate/word-places.ts'

export interface SpotInFile {
  source: SourceFile
  place: WordPlace
}

const reach = 6
/** Beyond this many pairs of uses whose surroundings changed, only their numbers are compared. */
const maxPairs = 1_000_000

/** The words of a use's own text on each side, nearest first. */
function around({left, right}: Sides): [string[], string[]] {
  return [left.words.slice(0, reach), right.words.slice(0, reach)]
}

function likeness(old: SpotInFile, now: SpotInFile): number {
  const [before, after] = [around(old.place.sides), around(now.place.sides)]
  let score = old.place.wording !== undefined && old.place.wording === now.place.wording ? 4 * reach : 0
  for (const [side, words] of before.entries())
    for (const [index, word] of words.entries())
      score += after[side]![index] === word ? 2 : Number(after.flat().includes(word))
  return score
}

/** Whether the old sentence is still there with another word in this one's place, so that the use was mended. */
function wasMended({place: {sides}}: SpotInFile, word: string, now: SourceFile[]): boolean {
  const [left, right] = [sides.left, sides.right].map(({words, edges}) => (edges & 1 ? [] : words.slice(0, 2))) as [
    string[],
    string[]
  ]
  if (left.length + right.length < 2) return false
  const gap = '[^\\p{L}\\d]+'
  const pattern = new RegExp([...left.toReversed(), "([\\p{L}'’]+)", ...right].join(gap), 'giu')
  return now.some(({searchText}) => [...searchText.matchAll(pattern)].some(([, other]) => other !== word))
}

/** Takes out the uses that are the same in both, as nearly all in a long file are, so that few are left to compare. */
function removeUnchanged(before: Set<SpotInFile>, fresh: Set<SpotInFile>): void {
  const keyOf = ({source, place}: SpotInFile): string =>
    `${source.file} ${place.wording} ${around(place.sides).join('|')}`
  const alike = groupBy([...fresh], keyOf)
  for (const from of before) {
    const to = alike.get(keyOf(from))?.shift()
    if (to && fresh.delete(to)) before.delete(from)
  }
}

/** The uses of a word in changed files that no use at the base accounts for, wherever that one stood. */
export function newUses(word: string, old: SourceFile[], now: SourceFile[], allNow: SourceFile[]): SpotInFile[] {
  const usesIn = (sources: SourceFile[]): SpotInFile[] =>
    sources.flatMap((source) => placesOfWord(source, word).map((place) => ({source, place})))
  const [before, fresh] = [new Set(usesIn(old)), new Set(usesIn(now))]
  removeUnchanged(before, fresh)
  if (before.size * fresh.size > maxPairs) return [...fresh].slice(before.size)
  const pairs = [...before]
    .flatMap((from) =>
      [...fresh].map((to) => ({from, to, score: likeness(from, to) + Number(from.source.file === to.source.file) / 2}))
    )
    .sort((a, b) => b.score - a.score)
  for (const {from, to, score} of pairs) {
    if (!before.has(from) || !fresh.has(to) || score === 0) continue
    const [one, other] = [around(from.place.sides), around(to.place.sides)]
    const hasSameNeighbours = one.every((words, side) => words[0] === other[side]![0])
    if (!hasSameNeighbours && wasMended(from, word, allNow)) continue
    before.delete(from)
    fresh.delete(to)
  }
  return [...fresh]
}
