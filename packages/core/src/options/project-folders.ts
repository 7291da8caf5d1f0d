import {existsSync} from 'node:fs'
import path from 'node:path'
import {manifestIn} from '../support/manifest.ts'
import {ancestorsOf} from '../support/paths.ts'

/** Where a folder's project keeps its files. */
export interface ProjectFolders {
  /** The folder and those above it, up to the edge of its package or repository. */
  own: string[]
  /** The root of the workspace that the package belongs to. */
  workspace?: string
}

function holds(folder: string, ...names: string[]): boolean {
  return names.some((name) => existsSync(path.join(folder, name)))
}

function isWorkspace(folder: string): boolean {
  return holds(folder, 'pnpm-workspace.yaml', 'lerna.json', 'rush.json') || manifestIn(folder)?.workspaces !== undefined
}

export function projectFolders(folder: string): ProjectFolders {
  const ancestors = ancestorsOf(folder)
  const edge = ancestors.findIndex((each) => holds(each, 'package.json', '.git'))
  if (edge === -1) return {own: ancestors}
  const repository = ancestors.findIndex((each) => holds(each, '.git'))
  return {
    own: ancestors.slice(0, edge + 1),
    workspace: ancestors.slice(edge + 1, repository === -1 ? undefined : repository + 1).find(isWorkspace)
  }
}

/** The folder of the package or repository, or the folder itself if it is in none. */
export function packageFolder(folder: string): string {
  const top = projectFolders(folder).own.at(-1)!
  return holds(top, 'package.json', '.git') ? top : folder
}

/** Whether a folder is in a package or a repository, and so is not just any folder, such as a user's home. */
export function isInProject(folder: string): boolean {
  return holds(packageFolder(folder), 'package.json', '.git')
}

/** Hugo's config may be called `config.toml`, as that of other tools is, but its `content` folder is beside it. */
export function isHugoSite(folder: string): boolean {
  const named = (stem: string): string[] => ['toml', 'yaml', 'yml', 'json'].map((extension) => `${stem}.${extension}`)
  return (
    holds(folder, ...named('hugo'), 'config/_default') ||
    (holds(folder, ...named('config')) && holds(folder, 'content'))
  )
}
