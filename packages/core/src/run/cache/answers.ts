import {lazyByKey} from '../../support/lazy.ts'
import type {Answers, Memo} from '../../support/memo.ts'
import type {Store} from './store.ts'

/** Answers that this run did not need are kept up to this number on each topic. */
const maxSpareAnswers = 10_000

/** Triage's memo, with a slot for each topic if there is a store. */
export function openAnswers(store?: Store, version = ''): {memo: Memo; save(): void} {
  const savers: (() => void)[] = []

  function answersOn(topic: string): Answers {
    const slot = `answers on ${topic}`
    const used = new Map<string, unknown>()
    const stored = new Map<string, unknown>(JSON.parse(store?.read(slot, version) ?? '[]'))
    let hasNew = false
    savers.push(() => {
      if (!hasNew) return
      hasNew = false
      const spare = [...stored].filter(([word]) => !used.has(word)).slice(0, maxSpareAnswers)
      store?.write(slot, version, JSON.stringify([...used, ...spare]))
    })
    return <Value>(word: string, compute: () => Value): Value => {
      let answer = (used.get(word) ?? stored.get(word)) as Value | undefined
      if (answer === undefined) {
        answer = compute()
        hasNew = true
      }
      used.set(word, answer)
      return answer
    }
  }

  return {
    memo: lazyByKey(answersOn),
    save() {
      for (const save of savers) save()
    }
  }
}
