import {detach} from './letters.ts'

const maxRemembered = 200_000

/** Computes a value once for each word. It forgets all when it has too many. */
export function remembered<Value extends number | boolean>(compute: (word: string) => Value): (word: string) => Value {
  const values = new Map<string, Value>()
  return (word) => {
    let value = values.get(word)
    if (value === undefined) {
      const own = detach(word)
      value = compute(own)
      if (values.size > maxRemembered) values.clear()
      values.set(own, value)
    }
    return value
  }
}
