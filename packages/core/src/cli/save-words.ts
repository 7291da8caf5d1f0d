import {addWords} from '../fix/edit-list.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import type {Settings} from '../options/settings.ts'
import {countWords} from '../report/tallies.ts'
import type {CheckResult} from '../run/check.ts'
import {groupBy} from '../support/collections.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import type {Flags} from './arguments.ts'
import {tell} from './command.ts'

/** Carries out `--save-unknown` and `--save-foreign`. */
export async function saveWords(
  {report, problems, gaps}: CheckResult,
  settings: Settings,
  flags: Flags
): Promise<void> {
  const reported = flags['save-unknown']
    ? report.findings.filter(({kind}, index) => problems[index]!.observation.type === 'rejection' && kind !== 'name')
    : []
  const words = [
    ...reported.map(({word, lang}) => ({word: entryFor(word, lang), lang})),
    ...gaps
      .filter(({reason}) => reason === 'no-dictionary' || reason === 'ignored-language')
      .flatMap(({vocabulary, lang}) => [...vocabulary].map((word) => ({word, lang: lang!})))
  ]
  if (words.length === 0) tell('There were no words to save.')
  for (const [lang, group] of groupBy(words, (each) => each.lang)) {
    const {file, added} = await addWords(settings, group.map(({word}) => word).sort(), lang)
    tell(`Saved ${count(added.length, 'word')} to ${displayPath(file)}`)
  }
  const typos = countWords(reported, 'typo')
  if (typos > 0)
    tell(`That includes ${count(typos, 'likely typo')}, listed in the report. Read the lists before you commit them.`)
}
