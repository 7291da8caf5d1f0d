import type {PlacedText} from '../../text/placed-text.ts'
import {type Placeholder, type ReadContext, type SourceText, SyntaxFault} from '../source-text.ts'
import type {Traits} from './markup.ts'
import {readMessage} from './message.ts'
import {objectionToValue, shownName, technicalName} from './names.ts'

export type KeyPath = readonly (string | number)[]

/** The texts of a string that is no translation, so that what looks like broken plural syntax is merely text. */
export function readString(value: PlacedText, traits: Traits): SourceText[] {
  try {
    return readMessage(value, traits).texts
  } catch {
    return [{...value, ...traits}]
  }
}

/** The texts of one entry of a translation file. */
export function readTranslation(value: PlacedText, key: string, expected?: Placeholder[]): SourceText[] {
  try {
    const {texts, placeholders} = readMessage(value, {role: 'value', name: key, isShown: true})
    const message = {key, placeholders, expected}
    // A message of placeholders alone is still compared with the other languages'.
    const all: SourceText[] = texts.length > 0 ? texts : [{...value, text: '', role: 'value', name: key}]
    return all.map((sourceText) => ({...sourceText, message}))
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const problem = error.message.toLowerCase().replaceAll('_', ' ')
    throw new SyntaxFault(`the plural syntax of "${key}" is broken: ${problem}`, value.startOf(0))
  }
}

/** The texts of a string in data. */
export function readValue(value: PlacedText, path: KeyPath, context: ReadContext, objection?: string): SourceText[] {
  if (context.isTranslation)
    return readTranslation(value, path.join('.')).map((sourceText) => ({...sourceText, objection}))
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
