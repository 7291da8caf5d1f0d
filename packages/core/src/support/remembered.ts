import {detach} from './letters.ts'
import {WordTable} from './word-table.ts'

const maxRemembered = 200_000

/** Computes a value once for each word. It forgets all when it has too many. */
export function remembered<Value extends number | boolean>(compute: (word: string) => Value): (word: string) => Value {
  let table = new WordTable()
  let values: Value[] = []
  return (word) => {
    const number = table.find(word)
    if (number !== -1) return values[number]!
    const value = compute(detach(word))
    if (table.size > maxRemembered) [table, values] = [new WordTable(), []]
    values[table.add(word)] = value
    return value
  }
}
