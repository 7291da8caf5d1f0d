import {createHash} from 'node:crypto'
import {entryFor} from '../../languages/lists/base-forms.ts'
import {ruleName} from '../../options/rule-levels.ts'
import {grammarNote} from '../../rules/grammar.ts'
import {ruleOf} from '../../rules/index.ts'
import {wrongLanguageAdvice} from '../../rules/wrong-language.ts'
import {packageAdvice} from '../../site/messages.ts'
import {readAsset} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {count, withCommas} from '../../support/numbers.ts'
import {languageName} from '../../tags/names.ts'
import type {RuleId} from '../../types/kinds.ts'
import type {Finding, Summary} from '../../types/report.ts'
import {nextSteps} from '../next-steps.ts'
import {entryName, talliesOf, withoutForeignWords} from '../tallies.ts'
import {describeUnchecked, extentOf, hiddenSentences, locationText, originText} from '../wording.ts'
import {byNearness, bySureness, type Group, groupFindings, pagesOf, type Reporter} from './entries.ts'
import {markup, SafeMarkup} from './markup.ts'

/** A section shows this many entries, and folds the rest. */
const maxUnfolded = 20

/** Messages put code between backticks. */
function withCode(text: string): SafeMarkup[] {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? markup`<code>${piece}</code>` : markup`${piece}`))
}

function coverage({languages, unchecked}: Summary): SafeMarkup {
  const row = (what: string, {words, pages}: {words: number; pages: number}, how: string, kind: string): SafeMarkup =>
    markup`<tr class="${kind}"><th scope="row">${what}<td>${withCommas(words)}<td>${withCommas(pages)}<td>${withCode(how)}`
  return markup`<table><thead><tr><th>Language<td>Words<td>Pages<td>Dictionary<tbody>
${languages.map((language) => row(`${language.name} (${language.lang})`, language, language.dictionaries.join(', '), 'checked'))}
${unchecked.map((gap) => row(describeUnchecked(gap).what, gap, `Not checked: ${describeUnchecked(gap).why}`, 'unchecked'))}</table>`
}

function entry(group: Group): SafeMarkup {
  const [first] = group
  const {rule, word, lang, suggestions, reason, context} = first
  const tick =
    (rule === 'typo' || rule === 'unknown-word') && markup`<input type="checkbox" value="${entryFor(word, lang)}"> `
  const advice =
    rule === 'wrong-language'
      ? wrongLanguageAdvice(first)
      : [
          lang,
          first.key,
          ruleOf(first).isNamedByReason
            ? ruleOf(first).message(first)
            : rule === 'grammar'
              ? grammarNote(first)
              : reason,
          first.package && packageAdvice(first)
        ]
          .filter(Boolean)
          .join(' · ')
  const places = [...groupBy(group, ({file}) => file).values()].map(
    ([finding]) =>
      markup`<li>${locationText(finding)}${finding.source && ` from ${[finding.source, ...(finding.otherSources ?? [])].map(locationText).join(' and ')}`}`
  )
  return markup`<li class="entry" data-lang="${lang}" data-rule="${ruleName(first)}"><label>${tick}<b>${word}</b></label>${rule !== 'wrong-language' && suggestions.length > 0 && markup` <span class="fix">→ ${suggestions.join(', ')}</span>`} <small>${withCode(advice)} · <code>${ruleName(first)}</code>${first.severity === 'error' && ', an error'}</small>
<p lang="${lang}">${withCode(context.before)}<mark>${word}</mark>${withCode(context.after)}</p>
<details class="places"><summary><code>${originText(first)}</code> · ${count(group.length, 'time')} on ${count(pagesOf(group).length, 'page')}</summary><ul>${places}</ul></details>\n`
}

function section(rule: RuleId, groups: Group[]): SafeMarkup {
  const entries = groups.toSorted(rule === 'unknown-word' ? byNearness : bySureness).map(entry)
  const rest = entries.slice(maxUnfolded)
  return markup`<section class="${rule}" id="${rule}"><h2>${ruleOf({rule}).heading} <span class="count">${withCommas(groups.length)}</span></h2><ul>${entries.slice(0, maxUnfolded)}</ul>
${rest.length > 0 && markup`<details class="rest"><summary>Show the other ${withCommas(rest.length)}</summary><ul>${rest}</ul></details>`}</section>\n`
}

function select(id: string, label: string, all: string, options: [value: string, text: string][]): SafeMarkup {
  return markup`<select id="${id}" aria-label="${label}"><option value="">${all}${options.map(([value, text]) => markup`<option value="${value}">${text}`)}</select>`
}

function filters(findings: Finding[]): SafeMarkup {
  const languages = [...new Set(findings.map(({lang}) => lang))].sort()
  const names = [...new Set(findings.flatMap((finding) => [finding.rule, ruleName(finding)]))].sort()
  const languageOptions = languages.map((tag): [string, string] => [tag, `${languageName(tag)} (${tag})`])
  const ruleOptions = names.map((name): [string, string] => [name, name])
  return markup`<div id="filters"><input id="filter" type="search" aria-label="Filter" placeholder="Filter by word or page">
${select('language', 'Language', 'All languages', languageOptions)}${select('rule', 'Rule', 'All rules', ruleOptions)}</div>`
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`
}

/** One page that needs nothing else, and whose policy lets nothing run but its own script. */
export const htmlReport: Reporter = (report, options) => {
  const {findings, notices, summary} = report
  options.addSources(findings)
  const [script, style] = [readAsset('browser/report-page.js'), readAsset('browser/report-style.css')]
  const groups = groupFindings(withoutForeignWords(findings), entryName)
  const byRule = groupBy(groups, ([{rule}]) => rule)
  const sections = [...byRule].map(([rule, groups]) => section(rule, groups))
  const links = talliesOf(findings).map(
    ({rule, text}) => markup`<a class="${rule}" href="#${rule}" data-noun="${ruleOf({rule}).noun}">${text}</a>`
  )
  const steps = nextSteps(report, options).map((step) => markup`<li>${withCode(step)}`)
  return markup`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}">
<title>Spelling report</title><style>${new SafeMarkup(style)}</style>
<header><h1>Spelling report</h1><p>${count(summary.words, 'word')} checked ${extentOf(summary)}.
${hiddenSentences(summary).join(' ')}</p>
<nav aria-label="Sections">${links}${notices.length > 0 && markup`<a href="#notices">${count(notices.length, 'notice')}</a>`}<a href="#coverage">What was checked</a></nav>
<ul class="steps">${steps}</ul></header>
<main>${filters(groups.map(([first]) => first))}
${sections}<p id="none" ${findings.length > 0 && 'hidden'}>No findings.</p>
${notices.length > 0 && markup`<h2 id="notices">Notices</h2>${notices.map(({message}) => markup`<p class="notice">${withCode(message)}</p>`)}`}
<h2 id="coverage">What was checked</h2>${coverage(summary)}</main>
<aside><details id="ticked"><summary><h2>Ticked words <span class="count">0</span></h2></summary>
<p>Tick the words that are right. Then paste each box at the end of the file that it names.</p><div id="lists"></div></details></aside>
<script type="module">${new SafeMarkup(script)}</script></html>
`.source
}
