import {randomUUID} from 'node:crypto'
import {chmodSync, chownSync, mkdirSync, renameSync, rmSync, type Stats, statSync, writeFileSync} from 'node:fs'
import {writeFile} from 'node:fs/promises'
import path from 'node:path'
import {attempt, causeOf, LangspellError} from './errors.ts'
import {ancestorsOf, displayPath, realPath} from './paths.ts'

function failure(file: string, error: unknown): LangspellError {
  return error instanceof LangspellError
    ? error
    : new LangspellError(`Cannot write ${displayPath(file)}: ${causeOf(error)}`)
}

/** The nearest folder that no host builds from. */
function unbuiltFolderNear(file: string): string | undefined {
  return ancestorsOf(path.dirname(file))
    .flatMap((folder) => ['node_modules', '.git'].map((name) => path.join(folder, name)))
    .find((folder) => attempt(() => statSync(folder).isDirectory()))
}

function renameDraft(folder: string, file: string, content: string | Uint8Array, old: Stats | undefined): void {
  const draft = path.join(folder, `.langspell-${randomUUID()}.tmp`)
  try {
    writeFileSync(draft, content, {flag: 'wx', flush: true, mode: old?.mode})
    if (old) {
      attempt(() => chownSync(draft, old.uid, old.gid))
      attempt(() => chmodSync(draft, old.mode))
    }
    renameSync(draft, file)
  } finally {
    rmSync(draft, {force: true})
  }
}

/**
 * Replaces a file in one step, so that a killed process leaves the old content or the new. Libraries for this keep
 * their draft beside the file, where a host would build one that was left, and their signal handlers can swallow Ctrl-C.
 */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  try {
    // A pipe or a device has no old content to keep, and must stay what it is.
    const stats = statSync(file, {throwIfNoEntry: false})
    if (stats && !stats.isFile() && !stats.isDirectory()) return await writeFile(file, content)
    mkdirSync(path.dirname(file), {recursive: true})
    const target = realPath(path.resolve(file))
    try {
      renameDraft(unbuiltFolderNear(target) ?? path.dirname(target), target, content, stats)
    } catch {
      // That folder may be read-only, or on another disk.
      renameDraft(path.dirname(target), target, content, stats)
    }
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
