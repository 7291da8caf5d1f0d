import {removeWords} from '../../languages/lists/edit-list.ts'
import {count} from '../../report/wording.ts'
import {openProject} from '../../site/project.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath} from '../../support/paths.ts'
import {assertComplete, type Command, exitCodes, print, runWithProgress, siteFlags} from './command.ts'
import {settingsFrom} from './flag-settings.ts'

/** Text for which no list was consulted, although one may be there for it. */
const unjudgedReasons = ['no-dictionary', 'ignored-language']

export const command: Command = {
  flags: [...siteFlags, 'unused', 'prune'],
  async run({flags, operands}) {
    if (!flags.unused)
      throw new LangspellError('`langspell words` needs --unused, and takes --prune to remove what that finds.')
    const project = openProject({...(await settingsFrom(flags)), source: []})
    const {report, gaps} = await runWithProgress(operands, project)
    assertComplete(report, 'So there is no telling which words are unused.')
    const unjudged = new Set(
      gaps.filter(({reason}) => unjudgedReasons.includes(reason)).flatMap(({lang}) => project.lists.forTag(lang!))
    )
    const withoutLanguage = gaps.some(({reason}) => reason === 'no-language' || reason === 'invalid-language')
    if (withoutLanguage)
      print('Some text has no valid language and went unchecked, so words that only it needs count as unused.')

    let total = 0
    for (const list of project.lists.all) {
      const name = list.file ? displayPath(list.file) : 'the `words` option'
      const unused = new Set(list.entries.filter((entry) => !list.used.has(entry)))
      if (unused.size === 0) continue
      if (list.tag && unjudged.has(list)) {
        print(`Left ${name} alone: text in its language went unchecked.`)
        continue
      }
      total += unused.size
      const isPruned = flags.prune && list.file
      if (isPruned) await removeWords(list.file!, unused)
      print(`${isPruned ? 'Removed from' : 'Unused in'} ${name}:`, ...[...unused].map((entry) => `  ${entry}`))
    }
    print(
      total === 0
        ? 'No entry is unused.'
        : `${count(total, 'unused entry', 'unused entries')}.${flags.prune ? '' : ' Remove them with --prune.'}`
    )
    return exitCodes.passed
  }
}
