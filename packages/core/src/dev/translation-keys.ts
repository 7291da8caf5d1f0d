import {readFileSync} from 'node:fs'
import type {FoundPage} from '../documents/find-pages.ts'
import type {Settings} from '../options/settings.ts'
import {keyTestOf} from '../site/translations.ts'
import {decodeSource, readProse} from '../sources/read.ts'
import {messagesAmong} from '../sources/translation-file.ts'
import type {MessageScan} from '../types/scan.ts'

function messagesWith(
  ends: string[],
  {file, contentLanguage}: FoundPage,
  {page}: Settings
): Pick<MessageScan, 'key' | 'text'>[] {
  try {
    const {text} = decodeSource(readFileSync(file), file)
    if (!ends.some((end) => text.includes(end))) return []
    const {texts} = readProse(text, {file, isTranslation: true})
    return messagesAmong(texts, file, contentLanguage, page.aliases).map(({message, text}) => ({
      key: message!.key,
      text
    }))
  } catch {
    // It is being edited, and the build reports one that stays broken.
    return []
  }
}

/** Those of some words that are keys in translation files. It parses only the files that could have one, and checks none. */
export function keysAmong(words: string[], translations: FoundPage[], settings: Settings): Set<string> {
  const found = new Set<string>()
  for (const file of translations) {
    const open = words.filter((word) => !found.has(word))
    if (open.length === 0) break
    const ends = open.map((word) => word.split(/[.:]/).at(-1)!)
    for (const key of open.filter(keyTestOf(messagesWith(ends, file, settings)))) found.add(key)
  }
  return found
}
