import {randomUUID} from 'node:crypto'
import {mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {digest} from '../../support/digest.ts'
import {lazy} from '../../support/lazy.ts'

const ownFile = /^[\da-f]{32}\.(?:entry|[\da-f-]{36}\.tmp)$/
const maxUnusedAge = 30 * 24 * 60 * 60 * 1000
/** Room for another folder of the same project, or for pages that come back. */
const maxUnusedFiles = 1000
const maxUnusedBytes = 64 * 1024 * 1024

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** A new file needs no draft: to another run, half of it is as good as none. */
function isCreated(file: string, bytes: Buffer): boolean {
  try {
    writeFileSync(file, bytes, {flag: 'wx'})
    return true
  } catch {
    return false
  }
}

/**
 * A folder of slots. A slot holds one value and the key that it was made for, so a page that changes takes the place
 * of its old result. Nothing here throws: a fault only makes a value missing.
 */
export class Store {
  readonly #folder: string
  readonly #used = new Set<string>()
  readonly #namesAtStart = lazy(() => new Set(namesIn(this.#folder)))
  #hasWritten = false

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Whether the slot was filled when this store was first used. */
  has(slot: string): boolean {
    return this.#namesAtStart().size > 0 && this.#namesAtStart().has(path.basename(this.fileOf(slot)))
  }

  read(slot: string, key: string): string | undefined {
    try {
      const bytes = readFileSync(this.fileOf(slot))
      const value = bytes.subarray(32)
      // One digest proves both that the key is the same and that the value is whole.
      return bytes.toString('latin1', 0, 32) === digest(key, value) ? value.toString() : undefined
    } catch {
      return undefined
    }
  }

  write(slot: string, key: string, text: string): void {
    const file = this.fileOf(slot)
    try {
      if (!this.#hasWritten) mkdirSync(this.#folder, {recursive: true})
      this.#hasWritten = true
      const bytes = Buffer.from(`${' '.repeat(32)}${text}`)
      bytes.write(digest(key, bytes.subarray(32)), 'latin1')
      if (!this.#namesAtStart().has(path.basename(file)) && isCreated(file, bytes)) return
      const draft = file.replace(/entry$/, `${randomUUID()}.tmp`)
      writeFileSync(draft, bytes)
      renameSync(draft, file)
    } catch {
      // A draft that is left behind goes with the unused slots.
    }
  }

  /** Removes what this run did not use, once it is old or there is too much of it. */
  prune(): void {
    if (!this.#hasWritten) return
    try {
      const unused = namesIn(this.#folder)
        .filter((name) => ownFile.test(name) && !this.#used.has(name))
        .map((name) => path.join(this.#folder, name))
        .flatMap((file) => {
          const stats = statSync(file, {throwIfNoEntry: false})
          return stats ? {file, time: stats.mtimeMs, size: stats.size} : []
        })
        .sort((a, b) => b.time - a.time)
      let bytes = 0
      for (const [index, {file, time, size}] of unused.entries()) {
        bytes += size
        if (index >= maxUnusedFiles || bytes > maxUnusedBytes || Date.now() - time > maxUnusedAge)
          rmSync(file, {force: true})
      }
    } catch {
      // The next run tries again.
    }
  }

  fileOf(slot: string): string {
    const name = `${digest(slot)}.entry`
    this.#used.add(name)
    return path.join(this.#folder, name)
  }
}
