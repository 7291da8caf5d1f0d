import {createHash} from 'node:crypto'
import {entryFor} from '../../languages/lists/base-forms.ts'
import {ruleOf} from '../../rules/index.ts'
import {wrongLanguageAdvice} from '../../rules/wrong-language.ts'
import {readAsset} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {count, withCommas} from '../../support/numbers.ts'
import type {Summary} from '../../types/report.ts'
import {describeUnchecked, extentOf, hiddenSentences, locationText, originText, packageAdvice} from '../wording.ts'
import {type Group, groupFindings, pagesOf, type Reporter} from './entries.ts'
import {markup, SafeMarkup} from './markup.ts'

function coverage({languages, unchecked}: Summary): SafeMarkup {
  const row = (what: string, {words, pages}: {words: number; pages: number}, how: string, kind: string): SafeMarkup =>
    markup`<tr class="${kind}"><th scope="row">${what}<td>${withCommas(words)}<td>${withCommas(pages)}<td>${how}`
  return markup`<table><thead><tr><th>Language<td>Words<td>Pages<td>Dictionary<tbody>
${languages.map((language) => row(`${language.name} (${language.lang})`, language, language.dictionaries.join(', '), 'checked'))}
${unchecked.map((gap) => row(describeUnchecked(gap).what, gap, `Not checked: ${describeUnchecked(gap).why}`, 'unchecked'))}</table>`
}

function entry(group: Group): SafeMarkup {
  const [first] = group
  const {rule, word, lang, suggestions, reason, context} = first
  const tick =
    (rule === 'typo' || rule === 'unknown-word') &&
    markup`<input type="checkbox" value="${entryFor(word, lang)}" data-lang="${lang}"> `
  const advice =
    rule === 'wrong-language'
      ? wrongLanguageAdvice(first)
      : [
          lang,
          first.key,
          ruleOf(first).isNamedByReason ? ruleOf(first).message(first) : reason,
          first.package && packageAdvice(first)
        ]
          .filter(Boolean)
          .join(' · ')
  const places = [...groupBy(group, ({file}) => file).values()].map(
    ([finding]) => markup`<li>${locationText(finding)}${finding.source && ` from ${locationText(finding.source)}`}`
  )
  return markup`<li class="entry"><label>${tick}<b>${word}</b></label>${rule !== 'wrong-language' && suggestions.length > 0 && markup` <span class="fix">→ ${suggestions.join(', ')}</span>`} <small>${advice}</small>
<p lang="${lang}">${context.before}<mark>${word}</mark>${context.after}</p>
<details><summary><code>${originText(first)}</code> · ${count(group.length, 'time')} on ${count(pagesOf(group).length, 'page')}</summary><ul>${places}</ul></details>\n`
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`
}

/** One page that needs nothing else, and whose policy lets nothing run but its own script. */
export const htmlReport: Reporter = ({findings, notices, summary}) => {
  const [script, style] = [readAsset('browser/report-page.js'), readAsset('browser/report-style.css')]
  const sections = [
    ...groupBy(
      groupFindings(findings, ({word}) => word),
      ([{rule}]) => rule
    )
  ].map(([rule, groups]) => {
    const ordered = rule === 'unknown-word' ? groups.sort((a, b) => b.length - a.length) : groups
    return markup`<section class="${rule}"><h2>${ruleOf({rule}).heading} <span class="count">${withCommas(groups.length)}</span></h2><ul>${ordered.map(entry)}</ul></section>\n`
  })
  return markup`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}">
<title>Spelling report</title><style>${new SafeMarkup(style)}</style>
<header><h1>Spelling report</h1><p>${count(summary.words, 'word')} checked ${extentOf(summary)}.
${hiddenSentences(summary).join(' ')}</p>
${coverage(summary)}${notices.map(({message}) => markup`<p class="notice">${message}</p>`)}</header>
<main><input id="filter" type="search" aria-label="Filter" placeholder="Filter by word, language or page">
${sections}<p id="none" ${findings.length > 0 && 'hidden'}>No findings.</p></main>
<aside><h2><label for="ticked">Ticked words</label></h2><p>Tick the words that are right, then paste them into a list in <code>.spelling/</code>.</p>
<textarea id="ticked" rows="14" readonly spellcheck="false"></textarea><button id="copy" type="button">Copy</button></aside>
<script type="module">${new SafeMarkup(script)}</script></html>
`.source
}
