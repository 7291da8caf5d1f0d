import {ruleName} from '../options/rule-levels.ts'
import {describeUnchecked} from '../report/wording.ts'
import {grammarNote} from '../rules/grammar.ts'
import {ruleOf} from '../rules/index.ts'
import {wrongLanguageAdvice} from '../rules/wrong-language.ts'
import {editDistance} from '../support/edit-distance.ts'
import {count} from '../support/numbers.ts'
import {languageName} from '../tags/names.ts'
import {endOf} from '../types/observation.ts'
import type {Problem} from '../types/problem.ts'
import type {Finding, Notice, NoticeRule, Report} from '../types/report.ts'
import type {CheckResponse, OverlayFinding} from './protocol.ts'

function noteFor(finding: Finding): string {
  if (finding.rule === 'wrong-language') return wrongLanguageAdvice(finding)
  if (ruleOf(finding).isNamedByReason) return ruleOf(finding).message(finding)
  if (finding.rule === 'grammar') return grammarNote(finding)
  if (finding.package) return `from the package ${finding.package}`
  return finding.reason ?? (finding.rule === 'forbidden-word' ? 'forbidden on this site' : 'not in the dictionary')
}

function isOneSlipFrom(word: string, suggestion = ''): boolean {
  return editDistance(word.toLowerCase(), suggestion.toLowerCase(), 1) <= 1
}

export function toOverlayFinding(
  finding: Finding,
  {observation: {place}}: Problem,
  extra: Pick<OverlayFinding, 'id' | 'refusal' | 'isFamiliar'>
): OverlayFinding {
  const {rule, severity, word, lang, suggestions, context, attribute, source, confidence, isHabit} = finding
  // The nearest word to a term or a name is no correction of it.
  const isFar =
    rule === 'unknown-word' && confidence === undefined && (extra.isFamiliar || !isOneSlipFrom(word, suggestions[0]))
  return {
    ...extra,
    rule,
    ruleName: ruleName(finding),
    severity,
    isFamiliar: extra.isFamiliar && severity !== 'error',
    word,
    lang,
    languageName: languageName(lang),
    suggestions: isFar ? [] : suggestions,
    note: noteFor(finding),
    context,
    attribute,
    source,
    isHabit,
    start: place?.start.offset ?? 0,
    end: place ? endOf(place, word).offset : 0
  }
}

const remarkRules = new Set<NoticeRule>([
  'stand-in-dictionary',
  'guessed-language',
  'unusable-entry',
  'no-baseline',
  'unknown-language'
])

/** Notices say how to mend a gap. Text that was skipped on purpose has none, and gets a shorter line. */
export function noticeLines({notices, summary}: Report): Pick<CheckResponse, 'unchecked' | 'remarks'> {
  const messagesOf = (some: Notice[]): string[] => some.map(({message}) => message)
  const onPurpose = summary.unchecked.filter(({reason}) =>
    /^(?:ignored-language|other-script|turned-off)$/.test(reason)
  )
  const unchecked = [
    ...messagesOf(notices.filter(({rule}) => rule !== 'nothing-checked' && !remarkRules.has(rule))),
    ...onPurpose.map(
      (gap) => `${describeUnchecked(gap).what}, ${count(gap.words, 'word')}: ${describeUnchecked(gap).why}.`
    )
  ]
  return {unchecked, remarks: messagesOf(notices.filter(({rule}) => remarkRules.has(rule)))}
}
