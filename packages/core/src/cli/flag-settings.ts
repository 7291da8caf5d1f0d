import path from 'node:path'
import {failLevels, formats, type Options} from '../options/schema.ts'
import {loadSettings, type ReporterChoice, type Settings} from '../options/settings.ts'
import {didYouMean} from '../options/shape-faults.ts'
import {nearestName} from '../support/edit-distance.ts'
import {LangspellError} from '../support/errors.ts'
import type {Flags} from './arguments.ts'
import {withHostLocales} from './locales/find-locales.ts'

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice
  throw new LangspellError(
    `${flag} must be one of ${choices.join(', ')}, not "${value}"${didYouMean(nearestName(value, choices))}`
  )
}

/** `--format` decides what is printed. Files that the config asks for are still written. */
function reportersFrom(flags: Flags, configured: ReporterChoice[]): ReporterChoice[] {
  const extra = (flags.reporter ?? []).map((choice): ReporterChoice => {
    const [format = '', file] = choice.split(/:(.*)/s)
    return {format: oneOf('--reporter', format, formats), file: file ? path.resolve(file) : undefined}
  })
  const format = flags.format && oneOf('--format', flags.format, formats)
  const toFiles = configured.filter(({file}) => file)
  if (flags.output) return [...configured, {format: format || 'text', file: path.resolve(flags.output)}, ...extra]
  return [...(format ? [{format}, ...toFiles] : extra.some(({file}) => !file) ? toFiles : configured), ...extra]
}

/** The settings for a command. Paths in flags start at the working folder, not at the config file. */
export async function settingsFrom(flags: Flags): Promise<Settings> {
  const options: Options = {
    config: flags.config,
    defaultLanguage: flags['default-language'],
    cache: flags['no-cache'] ? false : undefined,
    workers: flags.workers === undefined || flags.workers === 'auto' ? flags.workers : Number(flags.workers),
    source: flags.source?.map((folder) => path.resolve(folder)),
    since: flags.since,
    grammar: {server: flags.grammar},
    baseline: flags['no-baseline'] ? false : flags.baseline && path.resolve(flags.baseline),
    failOn: flags['fail-on'] === undefined ? undefined : oneOf('--fail-on', flags['fail-on'], failLevels),
    showUnknown: flags['show-unknown'],
    showAll: flags['show-all'],
    suggestUnknown: flags['suggest-unknown']
  }
  const settings = await withHostLocales(await loadSettings(options, process.cwd(), 'the flags'))
  return {
    ...settings,
    reporters: reportersFrom(flags, settings.reporters),
    page: {...settings.page, keepUncheckedWords: flags['save-foreign']}
  }
}
