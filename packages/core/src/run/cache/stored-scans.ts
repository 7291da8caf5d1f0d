import type {Document} from '../../documents/document.ts'
import {readDocument} from '../../documents/read-document.ts'
import {compilerKey} from '../../sources/compilers.ts'
import {digest} from '../../support/digest.ts'
import {attempt} from '../../support/errors.ts'
import type {Store} from './store.ts'

/** A packed scan, which holds on to no part of the page, and the key of the content that it was made from. */
export interface StoredScan {
  key: string
  packed: string
  /** The page's own text was in the cache, though its bytes have changed. */
  isReused?: boolean
  /** It is of a page that declares its language, so `pageLanguages` and `defaultLanguage` had no part in it. */
  hasOwnLanguage?: boolean
}

/** A slot for each document. */
export interface ScanStore {
  store: Store
  /** Stands for the options and the dictionaries. */
  key: string
  /** Stands for the options that give a language. A host and the command differ in those, and still share most scans. */
  languageKey: string
}

export function keyOf(document: Document, content: string | Uint8Array): string {
  const {path, kind, sitePath, pathLanguage, siteLanguage, folderLanguage, data} = document
  const languages = [pathLanguage, siteLanguage, folderLanguage, data]
  return digest(JSON.stringify([path, kind, sitePath, languages, typeof content, compilerKey(path)]), content)
}

/** A document's last scan with these options, whatever its content was then. */
export function readSlot(path: string, scans: ScanStore): StoredScan | undefined {
  const value = scans.store.read(path, scans.key) ?? scans.store.read(path, scans.key + scans.languageKey)
  if (value === undefined) return undefined
  const lineEnd = value.indexOf('\n')
  return {key: value.slice(0, lineEnd), packed: value.slice(lineEnd + 1)}
}

export function isCurrent({key}: StoredScan, document: Document): boolean {
  // If it cannot be read, its scan will say why.
  return key === attempt(() => keyOf(document, readDocument(document)))
}

export function writeScan(document: Document, {key, packed, hasOwnLanguage}: StoredScan, scans: ScanStore): void {
  scans.store.write(document.path, scans.key + (hasOwnLanguage ? '' : scans.languageKey), `${key}\n${packed}`)
}
