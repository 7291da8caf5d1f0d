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
const minMargins: Partial<Record<Doubt['kind'], number>> = {
  accent: 2,
  soundAlike: 2.5,
  sameClass: 3,
  extra: 6,
  missing: 6
}
const minMargin = 3.5
const [soundAlike, ending] = [rivalKinds.indexOf('soundAlike'), rivalKinds.indexOf('ending')]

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
    items.push(model.itemOf(text.slice(start, end)))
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
    if (fit - own >= (minMargins[kind] ?? minMargin))
      doubts.push({from, to, word: from === to ? nothing : words[from]!, rival, kind, margin: fit - own, fit})
  }

  const lastTwinKind = hasAgreement ? ending : soundAlike

  /** Asks about the rivals that the pairs of words speak for. Most right words have none, which spares the network. */
  function weighRivals(at: number, isUsualBefore: boolean, isUsualAfter: boolean): void {
    const previous = words[at - 1]!
    const word = words[at]!
    const next = words[at + 1]!
    const isUsual = isUsualBefore && isUsualAfter
    let own: number | undefined
    for (let index = rivalStarts[word]!; index < rivalStarts[word + 1]!; index++) {
      const rival = rivals[index]!
      const kind = kinds[index]!
      // Rivals that sound the same or agree otherwise come first, and only they can stand against two usual pairs.
      if (isUsual && kind > lastTwinKind) break
      const isLikely = isUsual
        ? model.isUsualPair(previous, rival) && model.isUsualPair(rival, next)
        : rival === nothing
          ? model.isUsualPair(previous, next)
          : (hasAgreement && kind <= ending) ||
            (!isUsualBefore && model.isUsualPair(previous, rival)) ||
            (!isUsualAfter && model.isUsualPair(rival, next))
      if (!isLikely) continue
      if (own === undefined) {
        model.read(items, at, at + 1)
        own = model.scoreOf(word)
      }
      weigh(at, at + 1, own, rival, rivalKinds[kind]!)
    }
  }

  let isUsualBefore = model.isUsualPair(words[reach - 1]!, words[reach]!)
  for (let at = reach; at < last; at++) {
    const previous = words[at - 1]!
    const word = words[at]!
    const isUsualAfter = model.isUsualPair(word, words[at + 1]!)
    if (word > code) weighRivals(at, isUsualBefore, isUsualAfter)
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
