import {ruleOf, rules} from '../../../rules/index.ts'
import {wrongLanguage} from '../../../rules/wrong-language.ts'
import {failsAt, isError} from '../../../site/failing.ts'
import {compareText, groupBy} from '../../../support/collections.ts'
import {count, withCommas} from '../../../support/numbers.ts'
import type {RuleId} from '../../../types/kinds.ts'
import type {Finding, Report} from '../../../types/report.ts'
import {nextSteps} from '../../next-steps.ts'
import {talliesOf, withoutForeignWords} from '../../tallies.ts'
import {bySureness, type Group, groupFindings, inFairOrder, type Reporter, type ReporterOptions} from '../entries.ts'
import {type Colors, colorsFor, limited, plain} from '../terminal.ts'
import {coverageLines} from './coverage-lines.ts'
import {passageLines, withoutWholePages} from './passage-lines.ts'
import {entryLines, unknownSummary} from './word-lines.ts'

/** Leaves room within a hundred lines for a host's heading and its failure message. */
const maxLines = 92
/** A heading, the counts and the verdict always take this many, with their blank lines. */
const minClosingLines = 8
const limits = {doubts: 15, grammar: 19, passages: 7, notices: 5, coverageRows: 9}
/** Each of these gets a short section of its own. The other five share the room, or are summed up. */
const doubtRules = rules
  .map(({id}) => id)
  .filter((id) => !['typo', 'forbidden-word', 'grammar', 'wrong-language', 'unknown-word'].includes(id))

function verdictLine({findings, summary}: Report, colors: Colors): string {
  const tallies = talliesOf(findings).map(({rule, text}) => (rule === 'typo' ? colors.red(text) : text))
  const hasTypos = findings.some(({rule}) => rule === 'typo')
  const opening = hasTypos ? [] : [summary.words > 0 ? colors.green('No typos') : colors.yellow('Nothing checked')]
  return colors.bold(`${[...opening, ...tallies].join(', ')}.`)
}

/** The order in which words get room. It does not depend on source lines, so that only these need theirs. */
function inShowingOrder(groups: Group[]): Group[] {
  const inBuiltOrder = groups.toSorted(
    ([a], [b]) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column
  )
  const unknown = inBuiltOrder.filter(([{rule}]) => rule === 'unknown-word')
  return [...inFairOrder(inBuiltOrder.filter(([{rule}]) => rule !== 'unknown-word')), ...inFairOrder(unknown)]
}

/** The findings whose place the text report may print. */
function printedFindings(
  findings: Finding[],
  {failOn, showUnknown, showAll}: Pick<ReporterOptions, 'failOn' | 'showUnknown' | 'showAll'>
): Finding[] {
  const byRule = groupBy(showAll && showUnknown ? findings : withoutForeignWords(findings), ({rule}) => rule)
  const [passages = [], unknown = []] = [byRule.get('wrong-language'), byRule.get('unknown-word')]
  const listed = findings.filter(({rule}) => rule === 'typo' || rule === 'forbidden-word')
  const shownAmong = (some: Finding[] = [], lines: number): Finding[] =>
    // An entry takes two lines at the least.
    showAll
      ? some
      : inShowingOrder(groupFindings(some, ({word}) => word))
          .slice(0, lines / 2)
          .flat()
  return [
    ...shownAmong(
      [...listed, ...(showUnknown ? [] : unknown.filter((each) => failsAt(each, failOn)))],
      maxLines - minClosingLines
    ),
    ...shownAmong(byRule.get('grammar'), maxLines),
    ...doubtRules.flatMap((rule) => shownAmong(byRule.get(rule), limits.doubts)),
    ...withoutWholePages(passages),
    ...(showUnknown ? unknown : [])
  ]
}

/** The sections that list words, cut to fit in some lines. Unknown words get only the room that typos leave. */
function wordSections(findings: Finding[], room: number, hint: string, colors: Colors): string[][] {
  const groups = groupFindings(findings, ({word}) => word)
  const byRule = groupBy(groups, ([{rule}]) => rule)
  const shown = new Map<Group, string[]>()
  // Each section has a heading, a count of the rest and a blank line.
  let left = room - 3 * byRule.size
  for (const group of inShowingOrder(groups)) {
    const lines = entryLines(group, colors)
    left -= lines.length
    if (left < 0) break
    shown.set(group, lines)
  }
  return [...byRule].map(([rule, own]) => {
    const rest = own.filter((group) => !shown.has(group))
    const byLanguage = [...groupBy(rest, ([{lang}]) => lang)]
      .slice(0, 8)
      .map(([lang, each]) => `${lang} ${withCommas(each.length)}`)
    const more =
      rest.length > 0
        ? [`  And ${withCommas(rest.length)} more (${byLanguage.join(', ')}). Show all with ${hint}.`]
        : []
    return [
      colors.bold(ruleOf({rule}).heading),
      ...own.toSorted(bySureness).flatMap((group) => shown.get(group) ?? []),
      ...more
    ]
  })
}

export const textReport: Reporter = (report, options) => {
  const {color, failOn, showUnknown, showUnknownHint, showAll, showAllHint} = options
  options.addSources(printedFindings(report.findings, options))
  const colors = colorsFor(color)
  const limit = (lines: number): number => (showAll ? Number.POSITIVE_INFINITY : lines)
  const rest = (noun: string) => (amount: number) =>
    `  And ${count(amount, `more ${noun}`)}. Show all with ${showAllHint}.`
  const findings = showAll && showUnknown ? report.findings : withoutForeignWords(report.findings)
  const of = (rule: RuleId): Finding[] => findings.filter((finding) => finding.rule === rule)

  const passages = limited(passageLines(of('wrong-language'), colors), limit(limits.passages), rest('place'))
  const notices = report.notices
    .toSorted((a, b) => Number(isError(b)) - Number(isError(a)))
    .map((notice) => `${(isError(notice) ? colors.red : colors.yellow)(notice.rule)}  ${plain(notice.message)}`)
  // What fails a run is listed, as far as there is room. What was asked for is listed whole.
  const isUnknownCut = !showUnknown && of('unknown-word').some((each) => failsAt(each, failOn))
  const unknown = showUnknown
    ? wordSections(of('unknown-word'), Number.POSITIVE_INFINITY, showAllHint, colors)
    : isUnknownCut
      ? []
      : [unknownSummary(of('unknown-word'), showUnknownHint, colors)]
  const doubts = doubtRules.flatMap((rule) => wordSections(of(rule), limit(limits.doubts), showAllHint, colors))
  const passageSection =
    passages.length > 0 ? [colors.bold(wrongLanguage.heading) + colors.dim(`  ${wrongLanguage.id}`), ...passages] : []
  const closing = [
    limited(notices, limit(limits.notices), rest('notice')),
    coverageLines(report, colors, limit(limits.coverageRows)),
    [verdictLine(report, colors), ...nextSteps(report, options).map((step) => `  ${step}`)]
  ]
  const taken = [...doubts, passageSection, ...(showUnknown ? [] : unknown), ...closing].reduce(
    (sum, lines) => sum + lines.length + 1,
    0
  )
  const listed = [...of('typo'), ...of('forbidden-word'), ...(isUnknownCut ? of('unknown-word') : [])]

  // Grammar has some lines of its own, and those that typos leave.
  const kept = Math.min(limits.grammar, 5 * of('grammar').length + 3 * Math.sign(of('grammar').length))
  const words = wordSections(listed, limit(maxLines - taken - kept), showAllHint, colors)
  const room = Math.max(kept, maxLines - taken - words.flat().length - words.length)

  const sections = [
    ...words,
    ...wordSections(of('grammar'), limit(room), showAllHint, colors),
    ...doubts,
    passageSection,
    ...unknown,
    ...closing
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}
