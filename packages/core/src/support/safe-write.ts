import {mkdirSync, statSync} from 'node:fs'
import {writeFile} from 'node:fs/promises'
import path from 'node:path'
import {causeOf, LangspellError} from './errors.ts'
import {displayPath} from './paths.ts'

function failure(file: string, error: unknown): LangspellError {
  return error instanceof LangspellError
    ? error
    : new LangspellError(`Cannot write ${displayPath(file)}: ${causeOf(error)}`)
}

/** Replaces a file in one step, so that a killed process leaves the old content or the new. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  const {default: writeFileAtomic} = await import('write-file-atomic')
  try {
    // A pipe or a device has no old content to keep, and must stay what it is.
    const stats = statSync(file, {throwIfNoEntry: false})
    if (stats && !stats.isFile() && !stats.isDirectory()) return await writeFile(file, content)
    mkdirSync(path.dirname(file), {recursive: true})
    await writeFileAtomic(file, Buffer.from(content))
  } catch (error) {
    throw failure(file, error)
  }
}

/** Runs a read and write of a file while other processes wait. The lock of a killed process lapses in five seconds. */
export async function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  const {default: lockfile} = await import('proper-lockfile')
  try {
    mkdirSync(path.dirname(file), {recursive: true})
    let lost: Error | undefined
    const acquire = async (triesLeft: number): Promise<() => Promise<void>> => {
      try {
        return await lockfile.lock(file, {realpath: false, stale: 5000, onCompromised: (error) => (lost = error)})
      } catch (error) {
        // The library's own retries would also wait out a missing permission.
        if ((error as {code?: string}).code !== 'ELOCKED' || triesLeft === 0) throw error
        await new Promise((resolve) => setTimeout(resolve, 10 + Math.random() * 40))
        return acquire(triesLeft - 1)
      }
    }
    const release = await acquire(2000)
    try {
      const result = await work()
      if (lost) throw new Error('another process took it over, so try again')
      return result
    } finally {
      if (!lost) await release()
    }
  } catch (error) {
    throw failure(file, error)
  }
}
