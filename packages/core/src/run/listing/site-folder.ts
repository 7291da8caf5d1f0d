import {existsSync} from 'node:fs'
import path from 'node:path'
import {isHugoSite, packageFolder} from '../../options/project-folders.ts'
import {ancestorsOf, isInside} from '../../support/paths.ts'

export const usualOutputFolders: string[] = ['dist', '_site', 'build', 'out', 'public']

/**
 * The folder of the site that a page or a folder of pages belongs to. Within the project, it is the outermost folder
 * with a usual name, else the outermost with an index page, else the outermost that is not the project's own.
 */
export function siteFolderOf(pageOrFolder: string, isFolder: boolean, home: string): string {
  const start = isFolder ? pageOrFolder : path.dirname(pageOrFolder)
  const hasIndex = (folder: string): boolean => existsSync(path.join(folder, 'index.html'))
  const inPackage = packageFolder(start)
  // A build can leave a package.json in its output, and a workspace has a package for each site.
  const top = isInside(home, start)
    ? isInside(home, inPackage) && inPackage !== start && !usualOutputFolders.includes(path.basename(inPackage))
      ? inPackage
      : home
    : undefined
  const ancestors = ancestorsOf(start)
  const folders = top
    ? ancestors.filter((folder) => folder !== top && isInside(top, folder))
    : ancestors.slice(
        0,
        1 +
          Math.max(
            0,
            ancestors.findIndex((folder, index) => !hasIndex(ancestors[index + 1] ?? folder))
          )
      )
  const named = (top ? folders : ancestors.slice(0, 6)).findLast((folder) =>
    usualOutputFolders.includes(path.basename(folder))
  )
  // A build with a server, or with several formats, has its site one level down: dist/client, build/html.
  const inside =
    named && !hasIndex(named)
      ? folders.find((folder) => path.dirname(folder) === named && /^(?:client|html)$/.test(path.basename(folder)))
      : undefined
  return inside ?? named ?? [...folders, ...(top ? [top] : [])].findLast(hasIndex) ?? folders.at(-1) ?? start
}

/** The first of the usual output folders that a project has. */
export function usualOutputIn(root: string): string | undefined {
  // Beside Hugo or VitePress, `build` or `dist` belongs to some other tool.
  const names = isHugoSite(root) ? ['public'] : ['.vitepress/dist', 'docs/.vitepress/dist']
  return [...names, ...usualOutputFolders].map((name) => path.join(root, name)).find(existsSync)
}
