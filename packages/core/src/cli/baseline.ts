import {projectFolders} from '../options/project-folders.ts'
import {countWords} from '../report/tallies.ts'
import {count} from '../report/wording.ts'
import {expanded, isSourceFile} from '../run/listing/list-documents.ts'
import {openProject} from '../run/project.ts'
import {keepEntries, recordBaseline} from '../site/baseline/baseline.ts'
import {assertReplaceable, formatBaseline, readBaseline} from '../site/baseline/baseline-file.ts'
import {LangspellError} from '../support/errors.ts'
import {displayPath, isInside} from '../support/paths.ts'
import {writeWhole} from '../support/safe-write.ts'
import {asApp, assertComplete, type Command, exitCodes, print, runWithProgress, siteFlags} from './command.ts'
import {settingsFrom} from './flag-settings.ts'
import {keepingUncheckedWords, occursUnchecked, sitesReadInPart} from './unread.ts'

export const command: Command = {
  flags: [...siteFlags, 'baseline'],
  async run(args) {
    const {flags} = args
    const settings = await settingsFrom(flags)
    if (!settings.baseline)
      throw new LangspellError('The config has `baseline: false`. Remove that, or name a file with --baseline.')
    const {file} = settings.baseline
    assertReplaceable(file)
    const project = openProject({...keepingUncheckedWords(settings), baseline: undefined})
    const {report, rulings, gaps} = await runWithProgress(args, project, asApp(project))
    assertComplete(report, 'So the baseline was not written.')
    const recorded = recordBaseline(rulings)
    const isPart =
      args.operands.flatMap(expanded).some(isSourceFile) ||
      sitesReadInPart(args, settings).length > 0 ||
      (!isInside(settings.home, file) && projectFolders(settings.home).workspace !== undefined)
    const isUnchecked = occursUnchecked(gaps)
    // Only a run that read everything may replace a damaged file.
    const old = isPart || gaps.some(({vocabulary}) => vocabulary.size > 0) ? readBaseline(file) : undefined
    const baseline = old ? keepEntries(recorded, old, (word) => isPart || isUnchecked(word)) : recorded
    await writeWhole(file, formatBaseline(baseline))
    const typos = count(countWords(report.findings, 'typo'), 'typo')
    print(
      `Recorded ${count(rulings.length, 'finding')} of ${count(recorded.size, 'word')} (${typos}) in ${displayPath(file)}.`,
      ...(baseline.size > recorded.size
        ? [`Kept ${count(baseline.size - recorded.size, 'entry', 'entries')} for text that this run did not check.`]
        : []),
      'Commit it. Later runs report only what is new.'
    )
    return exitCodes.passed
  }
}
