import {readFileSync} from 'node:fs'
import {type Document, withText} from '../documents/document.ts'
import type {Settings} from '../options/settings.ts'
import {readSource} from '../run/scan-source.ts'
import {keyTestOf} from '../site/translations.ts'
import {decodeSource} from '../sources/read.ts'
import {attempt} from '../support/errors.ts'
import type {ScannedEntry} from '../types/scan.ts'

function entriesWith(ends: string[], document: Document, settings: Settings): Pick<ScannedEntry, 'key' | 'text'>[] {
  const {text} = decodeSource(readFileSync(document.path), document.path)
  if (!ends.some((end) => text.includes(end))) return []
  return readSource(withText(document, text), settings).texts.flatMap(({entry, text}) =>
    entry ? {key: entry.key, text} : []
  )
}

/** Those of some words that are keys in translation files. It parses only the files that could have one, and checks none. */
export function keysAmong(words: string[], translations: Document[], settings: Settings): Set<string> {
  const found = new Set<string>()
  for (const file of translations) {
    const open = words.filter((word) => !found.has(word))
    if (open.length === 0) break
    const ends = open.map((word) => word.split(/[.:]/).at(-1)!)
    // A file may be in the middle of an edit. The build reports one that stays broken.
    const entries = attempt(() => entriesWith(ends, file, settings)) ?? []
    for (const key of open.filter(keyTestOf(entries))) found.add(key)
  }
  return found
}
