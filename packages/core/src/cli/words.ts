import path from 'node:path'
import {removeWords} from '../fix/edit-list.ts'
import {packageFolder, projectFolders} from '../options/project-folders.ts'
import {expanded, namesSourceFile} from '../run/listing/inputs.ts'
import {openProject} from '../run/project.ts'
import {LangspellError} from '../support/errors.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import {
  asApp,
  assertComplete,
  type Command,
  checkWithProgress,
  exitCodes,
  inputsOf,
  print,
  siteFlags
} from './command.ts'
import {settingsFrom} from './flag-settings.ts'
import {keepingUncheckedWords, occursUnchecked, sitesReadInPart} from './unread.ts'

export const command: Command = {
  flags: [...siteFlags, 'unused', 'prune'],
  async run(args) {
    const {flags} = args
    if (!flags.unused)
      throw new LangspellError('`langspell words` needs --unused, and takes --prune to remove what that finds.')
    if (args.operands.flatMap(expanded).some(namesSourceFile))
      throw new LangspellError(
        'A few source files cannot tell which words the site needs. Name its folder of built pages.'
      )
    const project = await openProject(keepingUncheckedWords(await settingsFrom(flags)))
    const {settings} = project
    const results = [await checkWithProgress(args, project, asApp(project))]
    for (const site of sitesReadInPart(args, settings)) {
      print(`The lists serve all of ${displayPath(site)}, so that is read too.`)
      results.push(await checkWithProgress({flags, operands: [site]}, project))
    }
    for (const {report} of results) assertComplete(report, 'So there is no telling which words are unused.')
    const gaps = results.flatMap((result) => result.gaps)
    const unjudged = new Set(
      gaps
        .filter(({reason}) => reason === 'no-dictionary' || reason === 'ignored-language')
        .flatMap(({lang}) => project.lists.forTag(lang!))
    )
    const mayBeNeeded = occursUnchecked(gaps)
    const workspaces = inputsOf(args, settings).map((each) => projectFolders(path.resolve(each, '..')).workspace)
    const isShared = (file: string): boolean => workspaces.includes(packageFolder(path.dirname(file)))
    const isRunForAll = args.operands.length > 1 && workspaces.includes(process.cwd())

    let total = 0
    for (const list of project.lists.all) {
      const name = list.file ? displayPath(list.file) : 'the `words` option'
      const unmatched = list.entries.filter((entry) => !list.used.has(entry))
      const unused = new Set(unmatched.filter((entry) => !mayBeNeeded(entry)))
      if (unused.size < new Set(unmatched).size)
        print(
          `Kept ${count(new Set(unmatched).size - unused.size, 'entry', 'entries')} in ${name} for text that went unchecked.`
        )
      if (unused.size === 0) continue
      if (list.tag && unjudged.has(list)) {
        print(`Left ${name} alone: text in its language went unchecked.`)
        continue
      }
      if (list.file && isShared(list.file) && !isRunForAll) {
        print(
          `Left ${name} alone: other sites of the workspace may need it. To prune it, check them all in one run from the workspace's root.`
        )
        continue
      }
      total += unused.size
      const isPruned = flags.prune && list.file
      if (isPruned) await removeWords(list.file!, unused)
      print(`${isPruned ? 'Removed from' : 'Unused in'} ${name}:`, ...[...unused].map((entry) => `  ${entry}`))
    }
    print(
      total === 0
        ? 'Every entry is in use.'
        : `${count(total, 'unused entry', 'unused entries')}.${flags.prune ? '' : ' Remove them with --prune.'}`
    )
    return exitCodes.passed
  }
}
