import type {Profile} from '../profiles/profile.ts'
import {forEachItem} from './items.ts'
import type {Model} from './model.ts'
import {code, nothing, reach, rivalKinds} from './model-file.ts'

/** A place that the network would fill otherwise. */
export interface Doubt {
  /** The items from `from` up to `to` are in doubt. For a missing word the two are the same. */
  from: number
  to: number
  word: number
  rival: number
  kind: (typeof rivalKinds)[number]
  /** The log odds of the rival against the word, and the rival's own score. */
  margin: number
  fit: number
}

/** A text's items, with edges before and after. */
export interface Sequence {
  starts: number[]
  ends: number[]
  words: number[]
  doubts: Doubt[]
}

/** No slip is likely enough to outweigh smaller odds than these. */
const minMargin = 2

/** Asks the network about each word that has rivals, and each gap where a small word is expected. */
export function findDoubts(text: string, model: Model, {elision, hasAgreement}: Profile): Sequence {
  const room = model.makeRoom(text.length)
  const [items, starts, ends] = [
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0]
  ]
  forEachItem(text, elision !== undefined, (start, end) => {
    if (items.length >= room) return
    items.push(model.itemAt(text, start, end))
    starts.push(start)
    ends.push(end)
  })
  const last = items.length
  items.push(0, 0, 0, 0)
  const words = items.map((item) => model.wordOfItem[item]!)
  const {rivalStarts, rivals, kinds, expected} = model.arrays
  const doubts: Doubt[] = []

  function weigh(from: number, to: number, own: number, rival: number, kind: Doubt['kind']): void {
    const fit = model.scoreOf(rival)
    if (fit - own >= minMargin)
      doubts.push({from, to, word: from === to ? nothing : words[from]!, rival, kind, margin: fit - own, fit})
  }

  const lastTwinKind = rivalKinds.indexOf(hasAgreement ? 'ending' : 'soundAlike')
  /** Whether a word that sounds the same, or that agrees otherwise, is as usual there. Such rivals come first. */
  function hasUsualTwin(at: number): boolean {
    const word = words[at]!
    for (let index = rivalStarts[word]!; index < rivalStarts[word + 1]! && kinds[index]! <= lastTwinKind; index++)
      if (model.isUsualPair(words[at - 1]!, rivals[index]!) && model.isUsualPair(rivals[index]!, words[at + 1]!))
        return true
    return false
  }

  let isUsualBefore = model.isUsualPair(words[reach - 1]!, words[reach]!)
  for (let at = reach; at < last; at++) {
    const [previous, word] = [words[at - 1]!, words[at]!]
    const isUsualAfter = model.isUsualPair(word, words[at + 1]!)
    // A wrong word hardly ever makes usual pairs with both of its neighbours, and most right words do.
    if (
      word > code &&
      rivalStarts[word]! < rivalStarts[word + 1]! &&
      (!(isUsualBefore && isUsualAfter) || hasUsualTwin(at))
    ) {
      model.read(items, at, at + 1)
      const own = model.scoreOf(word)
      for (let index = rivalStarts[word]!; index < rivalStarts[word + 1]!; index++)
        weigh(at, at + 1, own, rivals[index]!, rivalKinds[kinds[index]!]!)
    }
    for (let side = 0; side < 2 && !isUsualBefore && previous > code && word > code; side++) {
      const small = expected[side === 0 ? 2 * previous : 2 * word + 1]!
      if (small === nothing || !model.isUsualPair(previous, small) || !model.isUsualPair(small, word)) continue
      model.read(items, at, at)
      weigh(at, at, model.scoreOf(nothing), small, 'missing')
      break
    }
    isUsualBefore = isUsualAfter
  }
  return {starts, ends, words, doubts}
}
