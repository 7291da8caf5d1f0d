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
}

/** A slot for each document. `key` stands for the options and the dictionaries. */
export interface ScanStore {
  store: Store
  key: string
}

export function keyOf(document: Document, content: string | Uint8Array): string {
  const {path, kind, sitePath, pathLanguage, siteLanguage, data} = document
  const facts = [path, kind, sitePath, pathLanguage, siteLanguage, data, typeof content, compilerKey(path)]
  return digest(JSON.stringify(facts), content)
}

export function readScan(document: Document, scans: ScanStore): StoredScan | undefined {
  if (!existsSync(scans.store.fileOf(document.path))) return undefined
  // If it cannot be read, its scan will say why.
  const key = attempt(() => keyOf(document, readDocument(document)))
  const json = key && scans.store.read(document.path, scans.key + key)
  return json ? {key, json} : undefined
}

export function writeScan(document: Document, {key, json}: StoredScan, scans: ScanStore): void {
  scans.store.write(document.path, scans.key + key, json)
}
