import {readFileSync} from 'node:fs'
import {type Document, withText} from '../documents/document.ts'
import type {Settings} from '../options/settings.ts'
import {readSource} from '../run/scan-source.ts'
import {keyTestOf} from '../site/translations.ts'
import {decodeSource} from '../sources/read.ts'
import type {MessageScan} from '../types/scan.ts'

function messagesWith(ends: string[], document: Document, {page}: Settings): Pick<MessageScan, 'key' | 'text'>[] {
  try {
    const {text} = decodeSource(readFileSync(document.path), document.path)
    if (!ends.some((end) => text.includes(end))) return []
    return readSource(withText(document, text), page.aliases).texts.map(({message, text}) => ({
      key: message!.key,
      text
    }))
  } catch {
    // It is being edited, and the build reports one that stays broken.
    return []
  }
}

/** Those of some words that are keys in translation files. It parses only the files that could have one, and checks none. */
export function keysAmong(words: string[], translations: Document[], settings: Settings): Set<string> {
  const found = new Set<string>()
  for (const file of translations) {
    const open = words.filter((word) => !found.has(word))
    if (open.length === 0) break
    const ends = open.map((word) => word.split(/[.:]/).at(-1)!)
    for (const key of open.filter(keyTestOf(messagesWith(ends, file, settings)))) found.add(key)
  }
  return found
}
