import {writableFixes} from '../fix/writable.ts'
import {emitReports} from '../report/formats/emit.ts'
import {wantsColor} from '../report/formats/terminal.ts'
import {asOperands} from '../report/next-steps.ts'
import {failureOf} from '../report/outcome.ts'
import {openProject} from '../run/project.ts'
import {isError} from '../site/failing.ts'
import {type Command, checkWithProgress, exitCodes, siteFlags, tell} from './command.ts'
import {settingsFrom} from './flag-settings.ts'

export const command: Command = {
  flags: [
    ...siteFlags,
    'source',
    'since',
    'baseline',
    'no-baseline',
    'format',
    'output',
    'reporter',
    'fail-on',
    'show-unknown',
    'show-all',
    'suggest-unknown',
    'save-unknown',
    'save-foreign'
  ],
  async run(args) {
    const {flags} = args
    const settings = await settingsFrom(flags)
    const failOn = settings.failOn ?? 'typo'
    const project = await openProject(settings)
    const result = await checkWithProgress(args, project)
    const write = (text: string): void => void process.stdout.write(text)
    await emitReports(result.report, settings, failOn, {
      addSources: result.addSources,
      log: write,
      write,
      color: wantsColor(process.stdout),
      showUnknownHint: '--show-unknown',
      showAllHint: '--show-all',
      writable: await writableFixes(result, project),
      // The next command must be given the same server, or it would find no grammar.
      site: `${asOperands(args.operands)} ${flags.grammar ? `--grammar ${asOperands([flags.grammar], 'URL')}` : ''}`.trim()
    })
    if (flags['save-unknown'] || flags['save-foreign'])
      await (await import('./save-words.ts')).saveWords(result, settings, flags)

    const errors = result.report.notices.filter(isError)
    for (const {message} of errors) tell(`langspell: ${message}`)
    if (errors.length > 0) return exitCodes.fault
    return failureOf(result.report, failOn) ? exitCodes.findings : exitCodes.passed
  }
}
