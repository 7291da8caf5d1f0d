import {readFileSync, statSync} from 'node:fs'
import {asBuffer} from '../support/encoding.ts'
import type {FoundPage} from './find-pages.ts'
import {assertSize, UnreadableDocument} from './limits.ts'

/** A page's content, within the size limit. */
export function readPage({file, content, fault}: FoundPage): string | Uint8Array {
  if (fault) throw new UnreadableDocument(fault)
  if (content !== undefined) {
    assertSize(Buffer.byteLength(content))
    return content
  }
  const stats = statSync(file)
  // Reading a pipe or a device could wait for ever.
  if (!stats.isFile()) throw new UnreadableDocument('it is not a regular file')
  assertSize(stats.size)
  return readFileSync(file)
}

/** Roughly how much there is to read. */
export function sizeOf({file, content}: FoundPage): number {
  try {
    return content?.length ?? statSync(file).size
  } catch {
    return 0
  }
}

/** langspell's own HTML report is often written into the site's folder, and is full of typos. */
export function isOwnReport(content: string | Uint8Array): boolean {
  const head = typeof content === 'string' ? content.slice(0, 600) : asBuffer(content).toString('latin1', 0, 600)
  return /content="default-src 'none'; script-src &apos;sha256-[^"]*">\s<title>Spelling report<\/title>/.test(head)
}
