// The last commits of a repository, as changes to its text files.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {matcher} from '../../packages/core/dist/options/globs.js'
import {filesOf, git} from '../manifest.mjs'

/** The files before the first commit, and then those that each commit changed. A merged pull request is one commit. */
export function historyOf(site) {
  const isWanted = matcher([site.files])
  const log = git(site, [
    ...['-c', 'core.quotePath=false', 'log', '--first-parent', '-m', '--no-renames', '--name-status'],
    ...['--format=%x00%H', site.commit]
  ])
  const commits = log
    .toString()
    .split('\0')
    .map((entry) => ({
      id: entry.slice(0, 40),
      changes: [...entry.matchAll(/^([AMD])\t(.+)$/gm)].filter(([, , name]) => isWanted(name))
    }))
    .filter(({changes}) => changes.length > 0)
  const [base, ...later] = commits.slice(0, site.commits + 1).reverse()
  const changedIn = ({id, changes}) =>
    changes.map(([, status, name]) => ({
      name,
      bytes: status === 'D' ? undefined : git(site, ['show', `${id}:${name}`])
    }))
  return [filesOf({...site, commit: base.id}), ...later.map(changedIn)]
}

/** A file without bytes is removed. */
export function applyChanges(folder, files) {
  for (const {name, bytes} of files) {
    const file = path.join(folder, name)
    mkdirSync(path.dirname(file), {recursive: true})
    if (bytes) writeFileSync(file, bytes)
    else rmSync(file, {force: true})
  }
}
