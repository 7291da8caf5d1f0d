import {subjectOf} from '../../rules/index.ts'
import {failsAt, isError} from '../../site/failing.ts'
import {messageOf} from '../../site/messages.ts'
import {groupBy} from '../../support/collections.ts'
import {count} from '../../support/numbers.ts'
import {editLocation, locationText} from '../wording.ts'
import {byEditLocation, type Reporter} from './entries.ts'
import {markup, type SafeMarkup} from './markup.ts'

interface Case {
  suite: string
  name: string
  outcome?: 'failure' | 'error' | 'skipped'
  detail?: SafeMarkup
}

function totals(cases: Case[]): SafeMarkup {
  const having = (outcome: Case['outcome']): number => cases.filter((each) => each.outcome === outcome).length
  return markup`tests="${cases.length}" failures="${having('failure')}" errors="${having('error')}" skipped="${having('skipped')}"`
}

/** A suite for each file to edit, and one for coverage. Findings below the failing level are skipped cases. */
export const junitReport: Reporter = ({findings, notices, summary}, {failOn, addSources}) => {
  addSources(findings)
  const cases: Case[] = [
    ...byEditLocation(findings).map(([finding]): Case => {
      const {rule, word, context} = finding
      const place = editLocation(finding)
      const name = `${rule}: ${subjectOf(finding, word)} (${place.line}:${place.column})`
      if (!failsAt(finding, failOn === 'never' ? 'typo' : failOn))
        return {suite: place.file, name, outcome: 'skipped', detail: markup`<skipped message="${messageOf(finding)}"/>`}
      const detail = markup`<failure type="${rule}" message="${messageOf(finding)}">${`${locationText(place)}: ${context.before}${word}${context.after}`}</failure>`
      return {suite: place.file, name, outcome: 'failure', detail}
    }),
    ...summary.languages.map(
      ({name, lang, words}): Case => ({
        suite: 'coverage',
        name: `${name} (${lang})`,
        detail: markup`<system-out>${count(words, 'word')} checked</system-out>`
      })
    ),
    ...notices.map((notice): Case => {
      const outcome = isError(notice) ? 'error' : 'skipped'
      return {
        suite: 'coverage',
        name: [notice.rule, notice.lang ?? notice.file].join(' ').trim(),
        outcome,
        detail: markup`<${outcome} message="${notice.message}"/>`
      }
    })
  ]
  const suites = [...groupBy(cases, ({suite}) => suite)].map(([suite, members]) => {
    const lines = members.map(
      ({name, detail}) => markup`    <testcase classname="${suite}" name="${name}">${detail}</testcase>\n`
    )
    return markup`  <testsuite name="${suite}" ${totals(members)}>\n${lines}  </testsuite>\n`
  })
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="langspell" ${totals(cases)}>\n${suites}</testsuites>\n`
    .source
}
