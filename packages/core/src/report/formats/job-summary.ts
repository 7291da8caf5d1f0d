import {appendFileSync, statSync} from 'node:fs'
import {ruleName} from '../../options/rule-levels.ts'
import {grammarNote} from '../../rules/grammar.ts'
import {ruleOf} from '../../rules/index.ts'
import {messageOf} from '../../site/messages.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {count} from '../../support/numbers.ts'
import type {Report} from '../../types/report.ts'
import {talliesOf} from '../tallies.ts'
import {editLocation, extentOf, hiddenSentences} from '../wording.ts'
import {byEditLocation, type Group, pagesOf, type ReporterOptions} from './entries.ts'
import {worthAnnotating} from './github.ts'
import {repositoryPath} from './repository-path.ts'
import {plain} from './terminal.ts'

/** GitHub drops a step's whole summary when it is over 1 MiB. */
const maxBytes = 1000 * 1000

/** Text that stays text in a Markdown table: no markup, link, mention or emoji code. */
function cell(text: string): string {
  return plain(text).replace(/[\\`*_[\]<>|&~#@$!]|:(?=\S)|(?<=www)\./g, (mark) => `&#${mark.charCodeAt(0)};`)
}

function rowOf([finding, ...others]: Group): string {
  const {rule, word, lang, suggestions, context} = finding
  const place = editLocation(finding)
  const pages = others.length > 0 ? ` (${count(pagesOf([finding, ...others]).length, 'page')})` : ''
  const sentence = `${cell(context.before)}<b>${cell(word)}</b>${cell(context.after)}`
  const what = ruleOf(finding).isNamedByReason
    ? messageOf(finding)
    : rule === 'grammar'
      ? `${word}: ${grammarNote(finding)}`
      : word
  return `| ${[cell(ruleName(finding)), cell(what), cell(suggestions.join(', ')), lang, `${cell(repositoryPath(place.file))}:${place.line}${pages}`, sentence].join(' | ')} |\n`
}

/** Adds the full table of findings to the summary page of a GitHub Actions job, if this is one. */
export function writeJobSummary(report: Report, options: Pick<ReporterOptions, 'failOn' | 'showUnknown'>): void {
  const file = process.env.GITHUB_STEP_SUMMARY
  if (!file) return
  const {findings, notices, summary} = report
  const tallies =
    talliesOf(findings)
      .map(({text}) => text)
      .join(', ') || 'No findings'
  const rows = byEditLocation(worthAnnotating(findings, options)).map(rowOf)
  let text = `\n## Spelling\n\n${tallies} in ${count(summary.words, 'word')} ${extentOf(summary)}.${hiddenSentences(
    summary
  )
    .map((each) => ` ${cell(each)}`)
    .join('')}\n\n`
  text += notices
    .slice(0, 100)
    .map(({message}) => `${cell(message)}\n\n`)
    .join('')
  if (rows.length > 0)
    text += '| Rule | Word | Suggestions | Language | Place | Sentence |\n| --- | --- | --- | --- | --- | --- |\n'
  try {
    let room = maxBytes - Buffer.byteLength(text) - (statSync(file, {throwIfNoEntry: false})?.size ?? 0)
    const fitting = rows.filter((row) => {
      room -= Buffer.byteLength(row)
      return room > 0
    })
    const rest = rows.length - fitting.length
    appendFileSync(
      file,
      text +
        fitting.join('') +
        (rest > 0 ? `\n${count(rest, 'more finding')} would not fit. The JSON report has them all.\n` : '')
    )
  } catch (error) {
    throw new LangspellError(`Cannot write the job summary ${file}: ${causeOf(error)}`)
  }
}
