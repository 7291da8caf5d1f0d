import {isNearMiss} from '../fix/fix-request.ts'
import {projectFolders} from '../options/project-folders.ts'
import {countWords} from '../report/tallies.ts'
import {grammarPrefix} from '../rules/grammar.ts'
import {expanded, namesSourceFile} from '../run/listing/inputs.ts'
import {openProject} from '../run/project.ts'
import {keepEntries, recordBaseline} from '../site/baseline/baseline.ts'
import {assertReplaceable, formatBaseline, readBaseline} from '../site/baseline/baseline-file.ts'
import {attempt, LangspellError} from '../support/errors.ts'
import {count} from '../support/numbers.ts'
import {displayPath, isInside} from '../support/paths.ts'
import {writeWhole} from '../support/safe-write.ts'
import type {Finding} from '../types/report.ts'
import {asApp, assertComplete, type Command, checkWithProgress, exitCodes, print, siteFlags} from './command.ts'
import {settingsFrom} from './flag-settings.ts'
import {keepingUncheckedWords, occursUnchecked, sitesReadInPart} from './unread.ts'

const maxShownNearMisses = 12

/** The baseline hides them for good, and some are typos. */
function nearMissLines(findings: Finding[]): string[] {
  const pairs = [...new Set(findings.filter(isNearMiss).map(({word, suggestions}) => `${word} → ${suggestions[0]}`))]
  if (pairs.length === 0) return []
  return [
    `It also hides ${count(pairs.length, 'near miss', 'near misses')}: ${pairs.slice(0, maxShownNearMisses).join(', ')}${pairs.length > maxShownNearMisses ? ', …' : '.'}`,
    'To go through them and the typos, run `npx langspell fix --no-baseline` on a terminal.'
  ]
}

export const command: Command = {
  flags: [...siteFlags, 'baseline'],
  async run(args) {
    const {flags} = args
    const settings = await settingsFrom(flags)
    if (!settings.baseline)
      throw new LangspellError('The config has `baseline: false`. Remove that, or name a file with --baseline.')
    const {file} = settings.baseline
    assertReplaceable(file)
    const project = await openProject({...keepingUncheckedWords(settings), baseline: undefined})
    const {report, problems, gaps} = await checkWithProgress(args, project, asApp(project))
    assertComplete(report, 'So the baseline was not written.')
    const recorded = recordBaseline(problems)
    const isPart =
      args.operands.flatMap(expanded).some(namesSourceFile) ||
      sitesReadInPart(args, settings).length > 0 ||
      (!isInside(settings.home, file) && projectFolders(settings.home).workspace !== undefined)
    const isUnchecked = occursUnchecked(gaps)
    // Only a run that read everything may replace a damaged file.
    const old =
      isPart || gaps.some(({vocabulary}) => vocabulary.size > 0)
        ? readBaseline(file)
        : attempt(() => readBaseline(file))
    const baseline = old
      ? keepEntries(
          recorded,
          old,
          (word) => isPart || isUnchecked(word) || (!settings.grammar && word.startsWith(grammarPrefix))
        )
      : recorded
    await writeWhole(file, formatBaseline(baseline))
    const typos = count(countWords(report.findings, 'typo'), 'typo')
    print(
      `Recorded ${count(problems.length, 'finding')} of ${count(recorded.size, 'word')} (${typos}) in ${displayPath(file)}.`,
      ...nearMissLines(report.findings),
      ...(baseline.size > recorded.size
        ? [`Kept ${count(baseline.size - recorded.size, 'entry', 'entries')} for text that this run did not check.`]
        : []),
      'Commit it. Later runs report only what is new.'
    )
    return exitCodes.passed
  }
}
