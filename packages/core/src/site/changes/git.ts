import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import path from 'node:path'
import {errorCode, LangspellError} from '../../support/errors.ts'
import {realPath} from '../../support/paths.ts'

/** A hook has these set for its own repository, and they would mislead git in a submodule. */
const ofOneRepository = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|COMMON_DIR)$/

/** A repository's folder, and the commit that a change started from. Before a first commit, that is the empty tree. */
export interface Base {
  top: string
  commit: string
  isSubmodule?: boolean
}

type Repository = Pick<Base, 'top' | 'isSubmodule'>

/** Runs git with no shell. Gives `undefined` if it fails. */
function git({top: cwd, isSubmodule}: Repository, args: string[], input = ''): Buffer | undefined {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !isSubmodule || !ofOneRepository.test(name))
  )
  const {status, stdout, error} = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd,
    env,
    input,
    maxBuffer: 2 ** 30
  })
  if (errorCode(error) === 'ENOENT')
    throw new LangspellError('`since` needs git, which is not installed or not on the PATH.')
  return status === 0 ? stdout : undefined
}

function lineOf(repository: Repository, ...args: string[]): string | undefined {
  return git(repository, args)?.toString().replace(/\n$/, '')
}

function commitOf(repository: Repository, ref: string): string | undefined {
  return ref.includes('\0')
    ? undefined
    : lineOf(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)
}

function emptyTreeOf(repository: Repository): string {
  return lineOf(repository, 'hash-object', '-t', 'tree', '--stdin')!
}

/** The merge base of a ref and HEAD. Throws, with what to run, if there is none. */
export function findBase(ref: string, folder: string): Base {
  const refuse = (why: string): never => {
    throw new LangspellError(`Cannot compare with ${ref}: ${why}`)
  }
  const up =
    lineOf({top: folder}, 'rev-parse', '--show-cdup') ??
    refuse(
      'this folder is in no git repository, or git does not trust it. Run the check in a clone, made with `git clone` or `git init`, or leave out `since`.'
    )
  const repository = {top: path.resolve(realPath(folder), up)}
  const isShallow = lineOf(repository, 'rev-parse', '--is-shallow-repository') === 'true'
  const other = commitOf(repository, ref)
  // Nothing is older than a first commit. CI gives zeros for what came before a branch's first push.
  if (!other && (/^0{40,}$/.test(ref) || (/^(?:HEAD|@)(?:[~^]\d*)*$/.test(ref) && !isShallow)))
    return {...repository, commit: emptyTreeOf(repository)}

  const deepen = 'Run `git fetch --unshallow`, or in GitHub Actions give actions/checkout `fetch-depth: 0`.'
  const [, remote, branch] = /^(origin|upstream)\/(\w[\w./-]*)$/.exec(ref) ?? []
  const fetch = `git fetch${isShallow ? ' --unshallow' : ''}${remote ? ` ${remote} ${branch}:refs/remotes/${ref}` : ''}`
  if (!other)
    refuse(
      `this clone has no such commit. Run \`${fetch}\`${isShallow ? ', or in GitHub Actions give actions/checkout `fetch-depth: 0`' : ', or check the name'}.`
    )
  const commit =
    lineOf(repository, 'merge-base', other!, 'HEAD') ??
    refuse(
      isShallow
        ? `this shallow clone lacks the commit at which it and HEAD parted. ${deepen}`
        : 'it and HEAD have no commit in common.'
    )
  return {...repository, commit}
}

export interface ChangedFile {
  /** An absolute path. The file may be gone. */
  file: string
  /** Its content at the base, if it had any. */
  blob?: {base: Base; id: string}
}

/** The files of a repository and of its submodules. Those that git ignores are in neither list. */
export interface Files {
  /** Those that differ from the base, committed or not, and those that git does not track yet. */
  changed: ChangedFile[]
  unchanged: string[]
}

/** The submodules that are checked out. One whose commit at the base is not at hand has nothing that is known to be old. */
function submodulesOf(base: Base, names: string[]): Base[] {
  return names.flatMap((name) => {
    const submodule = {top: path.join(base.top, name), isSubmodule: true}
    if (!existsSync(path.join(submodule.top, '.git'))) return []
    const pinned = lineOf(base, 'rev-parse', '--verify', '--quiet', `${base.commit}:${name}`)
    return {...submodule, commit: (pinned && commitOf(submodule, pinned)) || emptyTreeOf(submodule)}
  })
}

export function filesSince(base: Base): Files {
  const fields = (...args: string[]): string[] => {
    const output = git(base, args)
    if (!output) throw new LangspellError(`Cannot list what changed since ${base.commit}: \`git ${args[0]}\` failed.`)
    return output.toString().split('\0').slice(0, -1)
  }
  const fileOf = (name: string): string => path.join(base.top, name)
  const flags = ['--raw', '-z', '--no-abbrev', '--no-renames', '--no-relative', '--ignore-submodules']
  const raw = fields('diff', ...flags, base.commit, '--')
  const differing = raw.flatMap((line, index): ChangedFile[] => {
    const [, id] = /^:100\d+ \d+ (\w+)/.exec(line) ?? []
    return index % 2 === 0 ? [{file: fileOf(raw[index + 1]!), blob: id ? {base, id} : undefined}] : []
  })
  const known = new Set(differing.map(({file}) => file))
  const untracked = fields('ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules').map(fileOf)
  const staged = fields('ls-files', '-z', '--stage')
  const namesWith = (mode: string): string[] =>
    staged.filter((line) => line.startsWith(mode)).map((line) => line.slice(line.indexOf('\t') + 1))
  const inner = submodulesOf(base, namesWith('160000')).map(filesSince)
  return {
    changed: [
      ...differing,
      ...untracked.filter((file) => !known.has(file)).map((file) => ({file})),
      ...inner.flatMap(({changed}) => changed)
    ],
    // A link is in neither list, as its text is its target's.
    unchanged: [
      ...namesWith('100')
        .map(fileOf)
        .filter((file) => !known.has(file)),
      ...inner.flatMap(({unchanged}) => unchanged)
    ]
  }
}

export function readBlobs(base: Base, ids: string[]): Buffer[] {
  const output = git(base, ['cat-file', '--batch'], `${ids.join('\n')}\n`)
  let at = 0
  return ids.map(() => {
    const start = (output?.indexOf('\n', at) ?? 0) + 1
    const size = Number(output?.toString('latin1', at, start - 1).split(' ')[2])
    if (Number.isNaN(size))
      throw new LangspellError(`Cannot read the files of ${base.commit}. Run \`git fetch --refetch\`.`)
    at = start + size + 1
    return output!.subarray(start, start + size)
  })
}

export function hasTrackedFiles(base: Base, folder: string): boolean {
  return Boolean(git(base, ['ls-files', '-z', '--', folder])?.length)
}
