import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {errorCode, LangspellError} from '../../support/errors.ts'

/** Runs git with no shell. Gives `undefined` if it fails. */
function git(cwd: string, args: string[], input?: string): Buffer | undefined {
  const {status, stdout, error} = spawnSync('git', ['--literal-pathspecs', ...args], {cwd, input, maxBuffer: 2 ** 30})
  if (errorCode(error) === 'ENOENT')
    throw new LangspellError('`since` needs git, which is not installed or not on the PATH.')
  return status === 0 ? stdout : undefined
}

function lineOf(cwd: string, ...args: string[]): string | undefined {
  return git(cwd, args)?.toString().replace(/\n$/, '')
}

/** A repository's folder, and the commit that a change started from. */
export interface Base {
  top: string
  commit: string
}

/** The merge base of a ref and HEAD. Throws, with what to run, if there is none. */
export function findBase(ref: string, folder: string): Base {
  const refuse = (why: string): never => {
    throw new LangspellError(`Cannot compare with ${ref}: ${why}`)
  }
  const up =
    lineOf(folder, 'rev-parse', '--show-cdup') ??
    refuse(
      'this folder is in no git repository, or git does not trust it. Run the check in a clone, made with `git clone` or `git init`, or leave out `since`.'
    )
  const top = path.resolve(folder, up)
  const isShallow = lineOf(top, 'rev-parse', '--is-shallow-repository') === 'true'
  const deepen = 'Run `git fetch --unshallow`, or in GitHub Actions give actions/checkout `fetch-depth: 0`.'
  const [, remote, branch] = /^(origin|upstream)\/(\w[\w./-]*)$/.exec(ref) ?? []
  const fetch = `git fetch${isShallow ? ' --unshallow' : ''}${remote ? ` ${remote} ${branch}:refs/remotes/${ref}` : ''}`
  const other =
    (!ref.includes('\0') && lineOf(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)) ||
    refuse(
      `this clone has no such commit. Run \`${fetch}\`${isShallow ? ', or in GitHub Actions give actions/checkout `fetch-depth: 0`' : ', or check the name'}.`
    )
  const commit =
    lineOf(top, 'merge-base', other, 'HEAD') ??
    refuse(
      isShallow
        ? `this shallow clone lacks the commit at which it and HEAD parted. ${deepen}`
        : 'it and HEAD have no commit in common.'
    )
  return {top, commit}
}

export interface ChangedFile {
  /** An absolute path. The file may be gone. */
  file: string
  /** The id of its content at the base, if it had any. */
  blob?: string
}

/** The files that differ from the base, committed or not, and those that git does not track yet. */
export function changedFiles({top, commit}: Base): ChangedFile[] {
  const fields = (...args: string[]): string[] => {
    const output = git(top, args)
    if (!output) throw new LangspellError(`Cannot list what changed since ${commit}: \`git ${args[0]}\` failed.`)
    return output.toString().split('\0').slice(0, -1)
  }
  const raw = fields(
    'diff',
    '--raw',
    '-z',
    '--no-abbrev',
    '--no-renames',
    '--no-relative',
    '--ignore-submodules',
    commit,
    '--'
  )
  const tracked = raw.flatMap((line, index): ChangedFile[] => {
    const [, blob] = /^:100\d+ \d+ (\w+)/.exec(line) ?? []
    return index % 2 === 0 ? [{file: path.join(top, raw[index + 1]!), blob}] : []
  })
  const known = new Set(tracked.map(({file}) => file))
  const untracked = fields('ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules').map((name) =>
    path.join(top, name)
  )
  return [...tracked, ...untracked.filter((file) => !known.has(file)).map((file) => ({file}))]
}

export function readBlobs({top, commit}: Base, ids: string[]): Buffer[] {
  const output = ids.length > 0 ? git(top, ['cat-file', '--batch'], `${ids.join('\n')}\n`) : undefined
  let at = 0
  return ids.map(() => {
    const start = (output?.indexOf('\n', at) ?? 0) + 1
    const size = Number(output?.toString('latin1', at, start - 1).split(' ')[2])
    if (Number.isNaN(size)) throw new LangspellError(`Cannot read the files of ${commit}. Run \`git fetch --refetch\`.`)
    at = start + size + 1
    return output!.subarray(start, start + size)
  })
}

export function hasTrackedFiles({top}: Base, folder: string): boolean {
  return Boolean(git(top, ['ls-files', '-z', '--', folder])?.length)
}
