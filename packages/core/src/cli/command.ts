import path from 'node:path'
import {isInProject} from '../options/project-folders.ts'
import type {Settings} from '../options/settings.ts'
import {createProgress} from '../report/formats/progress.ts'
import {plain} from '../report/formats/terminal.ts'
import {checkInput, type RunExtras} from '../run/check-site.ts'
import {usualOutputFolders, usualOutputIn} from '../run/listing/site-folder.ts'
import type {Project} from '../run/project.ts'
import {isError} from '../site/failing.ts'
import {LangspellError} from '../support/errors.ts'
import {isAddress, isInside} from '../support/paths.ts'
import type {Report} from '../types/report.ts'
import type {Arguments, FlagName} from './arguments.ts'

export const exitCodes = {passed: 0, findings: 1, fault: 2} as const

export interface Command {
  flags: readonly FlagName[]
  /** Gives the exit code. */
  run(args: Arguments): Promise<number>
}

/** The flags of every command that reads a site. */
export const siteFlags: readonly FlagName[] = ['config', 'default-language', 'no-cache', 'workers', 'site', 'grammar']

/** The folders that were named, or else the first of the usual output folders that exists. An app's sources need none. */
export function inputsOf({flags, operands}: Arguments, {root, translations, components}: Settings): string[] {
  if (operands.length > 0) return operands
  const found = flags.site ?? usualOutputIn(root)
  if (!found && (translations?.length || components?.length)) return []
  if (!found)
    throw new LangspellError(
      `There are no built pages in ${usualOutputFolders.join(', ')}. Build the site first, as with \`npm run build\`. If it is built elsewhere, name that folder, as in \`langspell site\`.`
    )
  return [found]
}

/** A site inside a project has its sources there. Any other folder, such as a user's home, is not searched. */
function usualSourceFolders(inputs: string[], {root, configFile}: Settings): string[] | undefined {
  const isOwn = (input: string): boolean => isAddress(input) || isInside(root, path.resolve(input))
  return (configFile !== undefined || isInProject(root)) && inputs.every(isOwn) ? [root] : undefined
}

export function checkWithProgress(
  args: Arguments,
  project: Project,
  extras: RunExtras = {}
): ReturnType<typeof checkInput> {
  const siteFolder = args.flags.site && path.resolve(args.flags.site)
  const {update: onProgress, clear} = createProgress()
  const inputs = inputsOf(args, project.settings)
  const sourceFolders = usualSourceFolders(inputs, project.settings)
  return checkInput(inputs, project, {sourceFolders, defersSources: true, ...extras, siteFolder, onProgress}).finally(
    clear
  )
}

/** For the commands that store or edit, which must see all that the Vite plugin does in an app. */
export function asApp({settings}: Project): RunExtras {
  return {app: {root: settings.root}}
}

/** Throws unless the whole site was read, for commands that would store a wrong picture of it otherwise. */
export function assertComplete({notices}: Report, consequence: string): void {
  const faults = notices.filter(
    (notice) =>
      isError(notice) || ['nothing-checked', 'crawl-limit', 'crawl-gap', 'grammar-unavailable'].includes(notice.rule)
  )
  if (faults.length > 0)
    throw new LangspellError([...faults.map(({message}) => plain(message)), consequence].join('\n'))
}

/** Prints lines that may hold a site's text or file names. */
export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${plain(line)}\n`).join(''))
}

/** The same, for what must stay out of a report on stdout. */
export function tell(line: string): void {
  process.stderr.write(`${plain(line)}\n`)
}
