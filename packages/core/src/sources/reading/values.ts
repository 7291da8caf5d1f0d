import type {PlacedText} from '../../text/placed-text.ts'
import type {Placeholder, ReadContext, SourceText, Traits, TranslationEntry} from '../source-text.ts'
import {readMessage} from './message.ts'
import {objectionToValue, shownName, technicalName, translationKey} from './names.ts'

export type KeyPath = readonly (string | number)[]

/** The texts of a string that is no translation, so that what looks like broken plural syntax is merely text. */
export function readString(value: PlacedText, traits: Traits): SourceText[] {
  try {
    return readMessage(value, traits).texts
  } catch {
    return [{...value, ...traits}]
  }
}

/** The texts of one entry of a translation file. If its plural syntax is broken, it goes unread. */
export function readTranslation(
  value: PlacedText,
  known: Omit<TranslationEntry, 'placeholders'>,
  more?: Partial<Traits>
): SourceText[] {
  const objection = known.isOriginal ? translationKey : false
  const traits: Traits = {role: 'value', name: known.key, status: 'shown', objection, ...more}
  try {
    const {texts, placeholders} = readMessage(value, traits)
    const entry = {...known, placeholders}
    // A message of placeholders alone is still compared with the other languages'.
    return (texts.length > 0 ? texts : [{...value, text: '', ...traits}]).map((each) => ({...each, entry}))
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const problem = error.message.toLowerCase().replaceAll('_', ' ')
    const why = `the plural syntax of "${known.key.slice(0, 60)}" is broken: ${problem}`
    return [{...value, ...traits, status: 'unread', objection: why, entry: {key: known.key, placeholders: []}}]
  }
}

/** The placeholders that a translation may have, if its original is a text and not a name. */
export function expectedBy(originals: PlacedText[]): Placeholder[] | undefined {
  if (!originals[0]?.text.includes(' ')) return undefined
  const all = originals.map((original) => readTranslation(original, {key: ''})[0]!)
  return all.some(({status}) => status === 'unread') ? undefined : all.flatMap(({entry}) => entry!.placeholders)
}

/** The texts of a string in data. */
export function readValue(value: PlacedText, path: KeyPath, context: ReadContext, objection?: string): SourceText[] {
  if (context.isTranslation) return readTranslation(value, {key: path.join('.')}, {objection: objection ?? false})
  const names = path.filter((name) => typeof name === 'string')
  const last = names.at(-1) ?? ''
  if (technicalName.test(last)) return []
  return readString(value, {
    role: 'value',
    name: path.join('.'),
    status: shownName.test(last) ? 'shown' : 'possible',
    objection: objection ?? objectionToValue(names, value.text)
  })
}
