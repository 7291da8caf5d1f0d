import path from 'node:path'
import {expect, vi} from 'vitest'
import * as compilers from '../../packages/core/src/sources/compilers.ts'
import {readProse} from '../../packages/core/src/sources/read.ts'
import {repository} from './processes.ts'

const {compilerFor} = compilers

/** Reads a source as if it were in a folder. Under `/nowhere` it gets no compiler, which pnpm's `NODE_PATH` would lend it. */
export function readIn(folder, name, text, more = {}) {
  const spy = vi
    .spyOn(compilers, 'compilerFor')
    .mockImplementation(folder === '/nowhere' ? () => undefined : compilerFor)
  try {
    return readProse(text, {file: path.resolve(repository, folder, name), ...more})
  } finally {
    spy.mockRestore()
  }
}

const marks = {possible: '?', unread: '#'}

/**
 * Each text of a source, with `¤` for a hole. Before it stands `?` if it is only counted, `#` if it went unread, and `!`
 * if it is checked and may not be edited. Checks its places too.
 */
export function textsOf(name, text, folder = '/nowhere', more = {}) {
  return readIn(folder, name, text, more).texts.map((sourceText) => {
    for (const {0: word, index} of sourceText.text.matchAll(/\b[a-z]{3,}\b/g))
      expect(text.slice(sourceText.startOf(index), sourceText.endOf(index + word.length - 1))).toBe(word)
    const shown = sourceText.text
      .replaceAll('\0', '')
      .replace(/\ufffc+/g, '¤')
      .replace(/\s+/g, ' ')
      .trim()
    return `${marks[sourceText.status] ?? (sourceText.objection ? '!' : '')}${sourceText.lang ? `[${sourceText.lang}]` : ''}${shown}`
  })
}
