import path from 'node:path'
import {isAddress, isInside, relativePath} from '../../support/paths.ts'

/** GitHub wants paths from the root of the checkout, and a site is often built in a folder below it. */
export function repositoryPath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE
  return workspace && !isAddress(file) && isInside(workspace, path.resolve(file))
    ? relativePath(workspace, path.resolve(file))
    : file
}
