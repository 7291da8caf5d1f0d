import type {Report} from '../../report.ts'
import {count, describeUnchecked} from '../../wording.ts'
import type {Colors} from '../terminal.ts'
import {limited, plain, table} from '../terminal.ts'

export function coverageLines({summary}: Report, colors: Colors, maxRows: number): string[] {
  const {languages, unchecked, redirects, baseline} = summary
  const extent = (each: {words: number; pages: number}): string[] => [
    count(each.words, 'word ', 'words'),
    count(each.pages, 'page ', 'pages')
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
    ...(redirects > 0 ? [`  ${count(redirects, 'redirect page')}`] : [])
  ]
  const gone = baseline?.gone
    ? ` ${count(baseline.gone, 'entry is', 'entries are')} gone: run \`langspell baseline\` to drop ${baseline.gone === 1 ? 'it' : 'them'}.`
    : ''
  return [
    colors.bold(`Checked ${count(summary.words, 'word')} on ${count(summary.pages, 'page')}`),
    ...limited(rows.slice(0, languages.length), maxRows, (rest) => colors.dim(`  and ${rest} more languages`)),
    ...(skipped.length > 0 ? [colors.bold('Not checked'), ...skipped] : []),
    ...(baseline ? [`The baseline hid ${count(baseline.hidden, 'finding')}.${gone}`] : [])
  ]
}
