// What speaks for and against a doubt. Training gives each piece of evidence its weight.

import {isCapitalised} from '../../support/letters.ts'
import type {Doubt, Sequence} from './doubts.ts'
import type {Model} from './model.ts'
import {code, edge, nothing} from './model-file.ts'

/** So many of the commonest words are evidence by themselves, as neighbours and as slips. */
const [commonNeighbours, commonSlips] = [400, 600]

/** The endings by which two words differ, as in `>s` or `er>é`. */
function changeOf(word: string, rival: string): string {
  let same = 0
  while (same < word.length && word[same] === rival[same]) same++
  return Math.max(word.length, rival.length) - same > 3 ? 'inside' : `${word.slice(same)}>${rival.slice(same)}`
}

export function evidenceOf(
  {from, to, word, rival, kind, margin, fit}: Doubt,
  {words, starts, ends}: Sequence,
  text: string,
  model: Model
): [name: string, value: number][] {
  const {counts, classes} = model.arrays
  const [previous, next] = [words[from - 1]!, words[to]!]
  const itemAt = (at: number): string => text.slice(starts[at], ends[at])
  const sortOf = (at: number): string => {
    const item = itemAt(at)
    if (words[at] !== nothing && words[at]! <= 3) return String(words[at])
    if (!/^\p{L}/u.test(item)) return /[.,:"(-]/.test(item) ? item[0]! : 'mark'
    return (words[at] === nothing ? 'unknown' : words[at]! > 5000 ? 'rare' : 'known') + (isCapitalised(item) ? '^' : '')
  }
  const usual = (middle: number): string =>
    middle === nothing
      ? String(Number(model.isUsualPair(previous, next)))
      : `${Number(model.isUsualPair(previous, middle))}${Number(model.isUsualPair(middle, next))}`
  const isStart = previous === edge || /^[.!?:]/.test(itemAt(from - 1))
  const change =
    word === nothing || rival === nothing ? kind : changeOf(model.spellingOf(word), model.spellingOf(rival))
  const slip =
    word < commonSlips && rival < commonSlips ? `${model.spellingOf(word)}=${model.spellingOf(rival)}` : change
  const neighbour = (each: number): string =>
    each > code && each < commonNeighbours ? model.spellingOf(each) : `#${classes[each]}`
  const marks = [
    'base',
    kind,
    `change ${change}`,
    `slip ${slip}`,
    `usual ${usual(word)} ${usual(rival)}`,
    `${kind} usual ${usual(word)}`,
    `${kind} rival ${usual(rival)}`,
    `before ${sortOf(from - 1)}`,
    `after ${sortOf(to)}`,
    `two before ${sortOf(from - 2)}`,
    `two after ${sortOf(to + 1)}`,
    `${kind} before ${sortOf(from - 1)}`,
    `${kind} after ${sortOf(to)}`,
    `${change} follows ${neighbour(previous)}`,
    `${change} leads ${neighbour(next)}`,
    `classes ${classes[word]} ${classes[rival]}`,
    `${kind} start ${isStart}`,
    `length ${Math.min(5, Math.floor(Math.log2(words.length - 7)))} ${/[.!?:]\W*$/.test(text.slice(-6))}`
  ]
  // Each number is rounded, so that no machine's last digit can tip a finding.
  const odds = Math.round(8 * Math.sqrt(Math.min(margin, 25))) / 8
  return [
    ...marks.map((name): [string, number] => [name, 1]),
    ['margin', 2 * (odds - 2)],
    [`${kind} margin`, odds - 2],
    [`${slip} margin`, (odds - 2) / 2],
    ['fit', fit / 4],
    ['count', word === nothing ? 0 : counts[word]! / 32 - 2],
    ['rival count', rival === nothing ? 0 : counts[rival]! / 32 - 2]
  ]
}
