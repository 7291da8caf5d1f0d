import {existsSync} from 'node:fs'
import type {Document} from '../../documents/document.ts'
import {readDocument} from '../../documents/read-document.ts'
import {compilerKey} from '../../sources/compilers.ts'
import {digest} from '../../support/digest.ts'
import {attempt} from '../../support/errors.ts'
import type {Store} from './store.ts'

/** A scan as JSON, which holds on to no part of the page, and the key of the content that it was made from. */
export interface StoredScan {
  key: string
  json: string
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

/** The scan that a slot holds for some content. */
export function readSlot(path: string, key: string, scans: ScanStore): string | undefined {
  return scans.store.read(path, scans.key + key) ?? scans.store.read(path, scans.key + scans.languageKey + key)
}

export function readScan(document: Document, scans: ScanStore): StoredScan | undefined {
  if (!existsSync(scans.store.fileOf(document.path))) return undefined
  // If it cannot be read, its scan will say why.
  const key = attempt(() => keyOf(document, readDocument(document)))
  const json = key && readSlot(document.path, key, scans)
  return json ? {key, json} : undefined
}

export function writeScan(document: Document, {key, json, hasOwnLanguage}: StoredScan, scans: ScanStore): void {
  scans.store.write(document.path, scans.key + (hasOwnLanguage ? '' : scans.languageKey) + key, json)
}
