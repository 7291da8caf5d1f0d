import {countWords} from '../../report/formats/entries.ts'
import {count} from '../../report/wording.ts'
import {recordBaseline} from '../../site/baseline/baseline.ts'
import {assertReplaceable, formatBaseline} from '../../site/baseline/baseline-file.ts'
import {openProject} from '../../site/project.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath} from '../../support/paths.ts'
import {writeWhole} from '../../support/safe-write.ts'
import {assertComplete, type Command, exitCodes, print, runWithProgress, siteFlags} from './command.ts'
import {settingsFrom} from './flag-settings.ts'

export const command: Command = {
  flags: [...siteFlags, 'baseline'],
  async run({flags, operands}) {
    const settings = await settingsFrom(flags)
    if (!settings.baseline)
      throw new LangspellError('The config has `baseline: false`. Remove that, or name a file with --baseline.')
    const {file} = settings.baseline
    assertReplaceable(file)
    const {report, rulings} = await runWithProgress(
      operands,
      openProject({...settings, baseline: undefined, source: []})
    )
    assertComplete(report, 'So the baseline was not written.')
    const baseline = recordBaseline(rulings)
    await writeWhole(file, formatBaseline(baseline))
    const typos = count(countWords(report.findings, 'typo'), 'typo')
    print(
      `Recorded ${count(rulings.length, 'finding')} of ${count(baseline.size, 'word')} (${typos}) in ${displayPath(file)}.`,
      'Commit it. Later runs report only what is new.'
    )
    return exitCodes.passed
  }
}
