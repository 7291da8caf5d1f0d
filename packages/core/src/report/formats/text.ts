import {compareText, groupBy} from '../../support/collections.ts'
import {isError} from '../outcome.ts'
import type {Finding, Report} from '../report.ts'
import {count, describeUnchecked, editLocation, locationText, wrongLanguageAdvice} from '../wording.ts'
import {countWords, type Group, groupFindings, pagesOf, type Reporter, ruleHeadings} from './entries.ts'
import {type Colors, colorsFor, plain, table} from './terminal.ts'

const maxOtherPlaces = 3
const sampledUnknownWords = 12

/** Findings of one word share an entry unless their sources are known to differ. Passages share one for each file. */
function entryKey(finding: Finding): string {
  if (finding.rule === 'wrong-language') return `${finding.suggestions[0]} ${editLocation(finding).file}`
  return `${finding.word} ${finding.source ? locationText(finding.source) : ''}`
}

function headline(finding: Finding, colors: Colors): string {
  const {rule, word, lang, suggestions, reason, attribute} = finding
  if (rule === 'wrong-language') return wrongLanguageAdvice(finding)
  const choices = suggestions.length > 0 ? ` → ${suggestions.map((each) => colors.green(plain(each))).join(', ')}` : ''
  const notes = [lang, attribute && `in ${attribute}`, reason].filter(Boolean).join(', ')
  return `${colors.bold(plain(word))}${choices}  ${colors.dim(`(${plain(notes)})`)}`
}

function entryLines(group: Group, colors: Colors): string[] {
  const [first] = group
  const mark = first.rule === 'typo' || first.rule === 'forbidden-word' ? colors.red : colors.yellow
  const lines = [
    `  ${colors.cyan(plain(locationText(editLocation(first))))}  ${headline(first, colors)}`,
    `    ${colors.dim('│')} ${plain(first.context.before)}${mark(`[${plain(first.word)}]`)}${plain(first.context.after)}`.replaceAll(
      '##[',
      '## ['
    )
  ]
  if (group.length === 1) return lines
  // A template gives the same sentence on every page, and one place is enough to find that.
  const sentences = groupBy(group, ({source, context, word}) =>
    source ? locationText(source) : context.before + word + context.after
  )
  const others = [...sentences.values()].slice(1).map(([finding]) => plain(locationText(editLocation(finding))))
  const more = others.length > maxOtherPlaces ? ` and ${others.length - maxOtherPlaces} more` : ''
  const also = others.length > 0 ? `; also at ${others.slice(0, maxOtherPlaces).join(', ')}${more}` : ''
  const amount = count(group.length, first.rule === 'wrong-language' ? 'passage' : 'time')
  return [...lines, colors.dim(`    ${amount} on ${count(pagesOf(group).length, 'page')}${also}`)]
}

function unknownSummary(findings: Finding[], hint: string, colors: Colors): string[] {
  const words = [...groupBy(findings, ({word}) => word)].sort(
    ([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b)
  )
  if (words.length === 0) return []
  const sample = words
    .slice(0, sampledUnknownWords)
    .map(([word, uses]) => plain(word) + (uses.length > 1 ? colors.dim(` ×${uses.length}`) : ''))
  const more = words.length > sample.length ? ` and ${(words.length - sample.length).toLocaleString('en')} more` : ''
  return [
    colors.bold(`${ruleHeadings['unknown-word']}, most likely names or jargon`),
    `  ${sample.join(', ')}${more}`,
    colors.dim(`  List them all with ${hint}. Accept one with \`langspell add WORD\`.`)
  ]
}

function coverageLines({summary}: Report, colors: Colors): string[] {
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
    ...rows.slice(languages.length),
    ...(redirects > 0 ? [`  ${count(redirects, 'redirect page')}`] : [])
  ]
  const gone = baseline?.gone
    ? ` ${count(baseline.gone, 'entry is', 'entries are')} gone: run \`langspell baseline\` to drop ${baseline.gone === 1 ? 'it' : 'them'}.`
    : ''
  return [
    colors.bold(`Checked ${count(summary.words, 'word')} on ${count(summary.pages, 'page')}`),
    ...rows.slice(0, languages.length),
    ...(skipped.length > 0 ? [colors.bold('Not checked'), ...skipped] : []),
    ...(baseline ? [`The baseline hid ${count(baseline.hidden, 'finding')}.${gone}`] : [])
  ]
}

function verdictLine({findings, summary}: Report, colors: Colors): string {
  const typos = countWords(findings, 'typo')
  const others: [number, string][] = [
    [countWords(findings, 'forbidden-word'), 'forbidden word'],
    [findings.filter(({rule}) => rule === 'wrong-language').length, 'unmarked passage'],
    [countWords(findings, 'unknown-word'), 'unknown word']
  ]
  const opening =
    typos > 0
      ? colors.red(count(typos, 'typo'))
      : summary.words > 0
        ? colors.green('No typos')
        : colors.yellow('Nothing checked')
  return colors.bold(
    `${[opening, ...others.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun))].join(', ')}.`
  )
}

export const textReport: Reporter = (report, {color, showUnknown, showUnknownHint}) => {
  const colors = colorsFor(color)
  const isListed = ({rule}: Finding): boolean => showUnknown || rule !== 'unknown-word'
  const entries = groupFindings(report.findings.filter(isListed), entryKey)
  const sections = [
    ...[...groupBy(entries, ([{rule}]) => rule)].map(([rule, groups]) => [
      colors.bold(ruleHeadings[rule]),
      ...groups.flatMap((group) => entryLines(group, colors))
    ]),
    unknownSummary(
      report.findings.filter((finding) => !isListed(finding)),
      showUnknownHint,
      colors
    ),
    report.notices.map(
      (notice) => `${(isError(notice) ? colors.red : colors.yellow)(notice.rule)}  ${plain(notice.message)}`
    ),
    coverageLines(report, colors),
    [verdictLine(report, colors)]
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}
