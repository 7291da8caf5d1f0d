import {readFileSync, statSync} from 'node:fs'
import {asBuffer} from '../support/encoding.ts'
import {attempt} from '../support/errors.ts'
import type {Document} from './document.ts'
import {assertSize, UnreadableDocument} from './limits.ts'

/** A document's content, within the size limit. */
export function readDocument({path, value, fault}: Document): string | Uint8Array {
  if (fault) throw new UnreadableDocument(fault)
  if (value !== undefined) {
    assertSize(Buffer.byteLength(value))
    return value
  }
  const stats = statSync(path)
  // Reading a pipe or a device could wait for ever.
  if (!stats.isFile()) throw new UnreadableDocument('it is not a regular file')
  assertSize(stats.size)
  return readFileSync(path)
}

/** Roughly how much there is to read. */
export function sizeOf({path, value}: Document): number {
  return value?.length ?? attempt(() => statSync(path).size) ?? 0
}

/** langspell's own HTML report is often written into the site's folder, and is full of typos. */
export function isOwnReport(content: string | Uint8Array): boolean {
  const head = typeof content === 'string' ? content.slice(0, 600) : asBuffer(content).toString('latin1', 0, 600)
  return /content="default-src 'none'; script-src &apos;sha256-[^"]*">\s<title>Spelling report<\/title>/.test(head)
}
