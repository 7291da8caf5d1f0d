import {type Passage, type PlacedText, type Placeholder, type ReadContext, SyntaxFault} from '../passage.ts'
import type {Traits} from './markup.ts'
import {readMessage} from './message.ts'
import {objectionToValue, shownName, technicalName} from './names.ts'

export type KeyPath = readonly (string | number)[]

/** The passages of a string that is no translation, so that what looks like broken plural syntax is merely text. */
export function readString(value: PlacedText, traits: Traits): Passage[] {
  try {
    return readMessage(value, traits).passages
  } catch {
    return [{...value, ...traits}]
  }
}

/** The passages of one entry of a translation file. */
export function readTranslation(value: PlacedText, key: string, expected?: Placeholder[]): Passage[] {
  try {
    const {passages, placeholders} = readMessage(value, {role: 'value', name: key, isShown: true})
    const message = {key, placeholders, expected}
    // A message of placeholders alone is still compared with the other languages'.
    const all: Passage[] = passages.length > 0 ? passages : [{...value, text: '', role: 'value', name: key}]
    return all.map((passage) => ({...passage, message}))
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const problem = error.message.toLowerCase().replaceAll('_', ' ')
    throw new SyntaxFault(`the plural syntax of "${key}" is broken: ${problem}`, value.startOf(0))
  }
}

/** The passages of a string in data. */
export function readValue(value: PlacedText, path: KeyPath, context: ReadContext, objection?: string): Passage[] {
  if (context.isTranslation) return readTranslation(value, path.join('.')).map((passage) => ({...passage, objection}))
  const names = path.filter((name) => typeof name === 'string')
  const last = names.at(-1) ?? ''
  if (technicalName.test(last)) return []
  return readString(value, {
    role: 'value',
    name: path.join('.'),
    isShown: shownName.test(last),
    objection: objection ?? objectionToValue(names, value.text)
  })
}
