import {count} from '../../../support/numbers.ts'
import type {Finding, Notice, Report} from '../../../types/report.ts'
import {entryName, talliesOf} from '../../tallies.ts'
import {bySureness, groupFindings, type ReporterOptions} from '../entries.ts'
import {colorsFor, limited, plain} from '../terminal.ts'
import {passageLines} from './passage-lines.ts'
import {entryLines} from './word-lines.ts'

const maxLines = 40

const keyOf = (finding: Finding): string => `${finding.rule} ${finding.lang} ${entryName(finding)} ${finding.file}`
const keyOfNotice = ({rule, lang, file}: Notice): string => `notice ${rule} ${lang ?? file}`

/** Stands for a report's findings and notices, wherever on its page each is. */
export function keysOf({findings, notices}: Report): string[] {
  return [...new Set([...findings.map(keyOf), ...notices.map(keyOfNotice)])]
}

/** What an edit changed: the findings and notices that the report before this one did not have, and one line for the whole. */
export function newsOf(
  report: Report,
  known: ReadonlySet<string>,
  {color, addSources}: Pick<ReporterOptions, 'color' | 'addSources'>
): string {
  const colors = colorsFor(color)
  const fresh = report.findings.filter((finding) => !known.has(keyOf(finding)))
  addSources(fresh)
  const words = groupFindings(
    fresh.filter(({rule}) => rule !== 'wrong-language'),
    entryName
  )
  const lines = [
    ...words.sort(bySureness).flatMap((group) => entryLines(group, colors)),
    ...passageLines(
      fresh.filter(({rule}) => rule === 'wrong-language'),
      colors
    ),
    ...report.notices
      .filter((notice) => !known.has(keyOfNotice(notice)))
      .map(({rule, message}) => `  ${colors.yellow(rule)}  ${plain(message)}`)
  ]
  const now = new Set(keysOf(report))
  const gone = [...known].filter((key) => !now.has(key) && !key.startsWith('notice ')).length
  const listOf = (findings: Finding[]): string =>
    talliesOf(findings)
      .map(({text}) => text)
      .join(', ')
  const summary = [
    fresh.length > 0 ? `New: ${listOf(fresh)}.` : 'Nothing new.',
    ...(gone > 0 ? [`${count(gone, 'finding is', 'findings are')} gone.`] : []),
    `The site has ${listOf(report.findings) || 'no findings'}.`
  ]
  return `${[...limited(lines, maxLines, () => '  And more.'), summary.join(' ')].join('\n')}\n`
}
