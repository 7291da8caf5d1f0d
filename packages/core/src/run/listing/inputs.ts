import {existsSync, statSync} from 'node:fs'
import path from 'node:path'
import {isPageName, type Page} from '../../documents/find-pages.ts'
import {asUsersMeanIt, tidyGlob} from '../../options/globs.ts'
import {load} from '../../support/assets.ts'
import {isAddress} from '../../support/paths.ts'
import {siteFolderOf, usualOutputFolders} from './site-folder.ts'

/** Whether an input names a file that is not a built page. */
export function namesSourceFile(input: string | Page): boolean {
  return (
    typeof input === 'string' &&
    !isAddress(input) &&
    !isPageName(input) &&
    statSync(input, {throwIfNoEntry: false})?.isFile() === true
  )
}

/** Windows's shells, and quotes, leave a glob for the command to expand. */
export function expanded(input: string | Page): (string | Page)[] {
  if (typeof input !== 'string' || isAddress(input) || !input.includes('*') || existsSync(input)) return [input]
  const {globSync} = load<typeof import('tinyglobby')>('tinyglobby')
  const files = globSync(path.isAbsolute(input) ? asUsersMeanIt(input) : tidyGlob(input), {ignore: '**/node_modules'})
  return files.length > 0 ? files.sort() : [input]
}

/** The inputs that name folders or files of built pages. */
export function builtAmong(inputs: readonly (string | Page)[]): string[] {
  return inputs.filter((each) => typeof each === 'string').filter((each) => !isAddress(each) && !namesSourceFile(each))
}

/** Where the output is, which is no place for sources: what was named, and the site of a page that is named by itself. */
export function builtFoldersOf(inputs: readonly (string | Page)[], home: string, siteFolder?: string): string[] {
  return builtAmong(inputs)
    .map((each) => path.resolve(each))
    .flatMap((each) => (isPageName(each) ? [each, siteFolder ?? siteFolderOf(each, false, home)] : each))
}

/** Whether an input is one page in memory, or a folder inside the output. A page on disk brings its site along. */
export function isPartOfSite(input: string | Page, home: string): boolean {
  if (typeof input !== 'string') return true
  if (isAddress(input) || isPageName(input)) return false
  const site = siteFolderOf(path.resolve(input), true, home)
  return site !== path.resolve(input) && usualOutputFolders.includes(path.basename(site))
}
