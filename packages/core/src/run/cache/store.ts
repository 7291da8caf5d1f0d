import {randomUUID} from 'node:crypto'
import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {digest} from '../../support/digest.ts'

const ownFile = /^[\da-f]{32}\.(?:entry|[\da-f-]{36}\.tmp)$/
const maxUnusedAge = 30 * 24 * 60 * 60 * 1000
/** Room for another folder of the same project, or for pages that come back. */
const maxUnusedFiles = 20_000
const maxUnusedBytes = 64 * 1024 * 1024

/**
 * A folder of slots. A slot holds one value and the key that it was made for, so a new result takes the place
 * of the old one. Nothing here throws: a fault only makes a value missing.
 */
export class Store {
  readonly #folder: string
  readonly #used = new Set<string>()
  #hasWritten = false

  constructor(folder: string) {
    this.#folder = folder
  }

  read(slot: string, key: string): string | undefined {
    const file = this.fileOf(slot)
    try {
      if (!existsSync(file)) return undefined
      const text = readFileSync(file, 'utf8')
      const value = text.slice(32)
      // One digest proves both that the key is the same and that the value is whole.
      return text.slice(0, 32) === digest(key, value) ? value : undefined
    } catch {
      return undefined
    }
  }

  write(slot: string, key: string, value: string): void {
    const file = this.fileOf(slot)
    const draft = file.replace(/entry$/, `${randomUUID()}.tmp`)
    try {
      if (!this.#hasWritten) mkdirSync(this.#folder, {recursive: true})
      this.#hasWritten = true
      writeFileSync(draft, digest(key, value) + value)
      renameSync(draft, file)
    } catch {
      // A draft that is left behind goes with the unused slots.
    }
  }

  /** Removes what this run did not use, once it is old or there is too much of it. */
  prune(): void {
    if (!this.#hasWritten) return
    try {
      const unused = readdirSync(this.#folder)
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
