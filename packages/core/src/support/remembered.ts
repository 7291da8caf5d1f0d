import {detach} from './letters.ts'

const maxRemembered = 200_000

/** Computes a value once for each word. It holds on to no page, and forgets all when it has too many. */
export function remembered<Value extends string | boolean>(compute: (word: string) => Value): (word: string) => Value {
  const known = new Map<string, Value>()
  return (word) => {
    let value = known.get(word)
    if (value === undefined) {
      if (known.size > maxRemembered) known.clear()
      const own = detach(word)
      value = compute(own)
      known.set(own, value)
    }
    return value
  }
}
