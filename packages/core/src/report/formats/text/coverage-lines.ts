import {count} from '../../../support/numbers.ts'
import type {Report} from '../../../types/report.ts'
import {describeUnchecked, extentOf, hiddenSentences} from '../../wording.ts'
import {type Colors, limited, plain, table} from '../terminal.ts'

const optional: Record<string, string> = {
  attributes: 'in attributes (`check.attributes`)',
  'upper-case': 'in capitals (`check.upperCase`)'
}

export function coverageLines({summary}: Report, colors: Colors, maxRows: number): string[] {
  const {languages, redirects, baseline, files, deadLinks} = summary
  const unchecked = summary.unchecked.filter(({reason}) => !(reason in optional))
  const off = summary.unchecked.flatMap(({reason, words}) =>
    optional[reason] ? `${count(words, 'word')} ${optional[reason]}` : []
  )
  const unit = files && Object.keys(files).some((kind) => kind !== 'skipped') ? 'file' : 'page'
  const extent = (each: {words: number; pages: number}): string[] => [
    count(each.words, 'word ', 'words'),
    count(each.pages, `${unit} `, `${unit}s`)
  ]
  const rows = table(
    [
      ...languages.map((language) => [`${language.name} (${language.lang})`, ...extent(language), '']),
      ...unchecked.map((gap) => [plain(describeUnchecked(gap).what), ...extent(gap), describeUnchecked(gap).why])
    ],
    [1, 2]
  ).map((row) => `  ${row}`)
  const skipped = [
    ...limited(rows.slice(languages.length), maxRows, (rest) => colors.dim(`  and ${rest} more`)),
    ...(off.length > 0 ? [`  ${off.join(', and ')}`] : []),
    ...(files?.skipped ? [`  ${count(files.skipped, 'named file')} of another kind, or excluded`] : []),
    ...(deadLinks ? [`  ${count(deadLinks, 'dead link')}`] : []),
    ...(redirects > 0 ? [`  ${count(redirects, 'redirect page')}`] : [])
  ]
  const gone = baseline?.gone
    ? ` ${count(baseline.gone, 'entry is', 'entries are')} gone: run \`langspell baseline\` to drop ${baseline.gone === 1 ? 'it' : 'them'}.`
    : ''
  return [
    colors.bold(`Checked ${count(summary.words, 'word')} ${extentOf(summary)}`),
    ...limited(rows.slice(0, languages.length), maxRows, (rest) => colors.dim(`  and ${rest} more languages`)),
    ...(skipped.length > 0 ? [colors.bold('Not checked'), ...skipped] : []),
    ...hiddenSentences(summary).map((sentence, index) => plain(sentence) + (index === 0 ? gone : ''))
  ]
}
