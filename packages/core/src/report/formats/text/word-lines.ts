import {ruleName} from '../../../options/rule-levels.ts'
import {habitAdvice} from '../../../rules/grammar.ts'
import {ruleOf} from '../../../rules/index.ts'
import {unknownWord} from '../../../rules/unknown-word.ts'
import {failsAt} from '../../../site/failing.ts'
import {packageAdvice} from '../../../site/messages.ts'
import {groupBy} from '../../../support/collections.ts'
import {count, withCommas} from '../../../support/numbers.ts'
import type {Finding} from '../../../types/report.ts'
import {locationText, originText} from '../../wording.ts'
import {byNearness, type Group, groupFindings, pagesOf} from '../entries.ts'
import {type Colors, plain} from '../terminal.ts'

const maxOtherPlaces = 3
const sampledUnknownWords = 12

function headline(finding: Finding, colors: Colors): string {
  const {rule, word, lang, suggestions, reason, attribute, key, kind, isFatal} = finding
  if (ruleOf(finding).isNamedByReason)
    return `${colors.bold(plain(reason!))}  ${colors.dim(`(${plain(kind!)}${isFatal ? ', fatal' : ''})  ${plain(ruleName(finding))}`)}`
  const choices = suggestions.length > 0 ? ` → ${suggestions.map((each) => colors.green(plain(each))).join(', ')}` : ''
  const notes = [
    lang,
    key && key.length <= 40 && `in the message ${key}`,
    attribute && `in the ${attribute} attribute`,
    rule !== 'grammar' && reason
  ]
    .filter(Boolean)
    .join(', ')
  return `${colors.bold(plain(word))}${choices}  ${colors.dim(`(${plain(notes)})  ${plain(ruleName(finding))}`)}`
}

/** The lines for the findings of one word. */
export function entryLines(group: Group, colors: Colors): string[] {
  const [first] = group
  const mark = failsAt(first, 'typo') ? colors.red : colors.yellow
  const lines = [
    `  ${colors.cyan(plain(originText(first)))}  ${headline(first, colors)}`,
    `    ${colors.dim('│')} ${plain(first.context.before)}${mark(`[${plain(first.word)}]`)}${plain(first.context.after)}`.replaceAll(
      '##[',
      '## ['
    )
  ]
  if (first.rule === 'grammar') lines.push(`    ${plain(first.reason!)}`)
  if (first.isHabit) lines.push(colors.dim(`    ${plain(habitAdvice(first))}`))
  if (first.package) lines.push(colors.dim(`    ${plain(packageAdvice(first))}`))
  const duplicates = (first.otherSources ?? []).map(locationText)
  if (group.length === 1)
    return duplicates.length > 0 ? [...lines, colors.dim(`    also at ${plain(duplicates.join(', '))}`)] : lines
  // A template gives the same sentence on every page, and one place is enough to find that.
  const sentences = groupBy(group, ({source, package: theme, context, word}) =>
    source ? locationText(source) : (theme ?? context.before + word + context.after)
  )
  const others = [
    ...new Set([...duplicates, ...[...sentences.values()].slice(1).map(([finding]) => originText(finding))])
  ].map(plain)
  const more = others.length > maxOtherPlaces ? ` and ${others.length - maxOtherPlaces} more` : ''
  const also = others.length > 0 ? `; also at ${others.slice(0, maxOtherPlaces).join(', ')}${more}` : ''
  const amount = count(group.length, 'time')
  return [
    ...lines,
    colors.dim(
      `    ${amount} ${first.source?.file === first.file ? 'in' : 'on'} ${count(pagesOf(group).length, first.source?.file === first.file ? 'file' : 'page')}${also}`
    )
  ]
}

export function unknownSummary(findings: Finding[], hint: string, colors: Colors): string[] {
  const words = groupFindings(findings, ({word}) => word).sort(byNearness)
  if (words.length === 0) return []
  const near = words.filter(([{suggestions}]) => suggestions.length > 0).slice(0, sampledUnknownWords / 2)
  const rest = words.filter((group) => !near.includes(group))
  const sample = rest
    .slice(0, sampledUnknownWords)
    .map(([{word}, ...others]) => plain(word) + (others.length > 0 ? colors.dim(` ×${others.length + 1}`) : ''))
  const more = rest.length > sample.length ? ` and ${withCommas(rest.length - sample.length)} more` : ''
  const guesses = near.map(([{word, suggestions}]) => `${plain(word)} → ${colors.green(plain(suggestions[0]!))}`)
  return [
    colors.bold(`${unknownWord.heading}, most likely names or jargon`) + colors.dim(`  ${unknownWord.id}`),
    ...(near.length > 0 ? [`  Perhaps typos: ${guesses.join(', ')}`] : []),
    ...(rest.length > 0 ? [`  ${sample.join(', ')}${more}`] : []),
    colors.dim(`  List them all with ${hint}. Accept one with \`langspell add WORD\`.`)
  ]
}
