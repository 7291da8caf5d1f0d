import {count} from '../support/numbers.ts'
import {languageName} from '../tags/names.ts'
import type {Finding, Location, Summary, UncheckedReason, UncheckedSummary} from '../types/report.ts'

export function locationText({file, line, column}: Omit<Location, 'end'>): string {
  return `${file}:${line}:${column}`
}

/** The place that a reader should open. */
export function editLocation({source, file, line, column}: Finding): Location {
  return source ?? {file, line, column}
}

/** The same as text, or the package or file that a finding comes from. */
export function originText(finding: Finding): string {
  return finding.package ?? finding.sourceFile ?? locationText(editLocation(finding))
}

const reasons: Record<UncheckedReason, string> = {
  'no-language': 'no language given',
  'invalid-language': 'not a valid language tag',
  'no-dictionary': 'no dictionary',
  'unreadable-dictionary': 'the dictionary could not be read',
  'ignored-language': 'in ignoreLanguages',
  'not-a-language': 'marked lang="", zxx, und or mul, or a pseudo-locale',
  'other-script': 'written in another script',
  'turned-off': 'turned off by an attribute, class, selector or comment',
  'maybe-code': 'in strings and blocks that may be code',
  unreadable: 'could not be read',
  attributes: 'in attributes, which `check.attributes` turns on',
  'upper-case': 'in capitals, which `check.upperCase` turns on'
}

/** What went unchecked, and why. */
export function describeUnchecked({reason, lang}: UncheckedSummary): {what: string; why: string} {
  const what =
    lang === undefined ? 'Text' : reason === 'invalid-language' ? `lang="${lang}"` : `${languageName(lang)} (${lang})`
  return {what, why: reasons[reason]}
}

/** What was read, as in `1 page, 12 components and 3 translation files`. */
export function extentOf({pages, files = {}}: Summary): string {
  const parts = Object.entries({
    component: files.components,
    'translation file': files.translations,
    'Markdown file': files.markdown
  }).flatMap(([noun, amount]) => (amount ? count(amount, noun) : []))
  if (pages > 0 || parts.length === 0) parts.unshift(count(pages, 'page'))
  return `${pages > 0 ? 'on' : 'in'} ${parts.join(', ').replace(/, (?=[^ ]+ [^,]+$)/, ' and ')}`.replace(
    /^in 0/,
    'on 0'
  )
}

/** What the baseline and `since` kept out of the report, a sentence for each. */
export function hiddenSentences({baseline, since}: Summary): string[] {
  return [
    ...(baseline ? [`The baseline hid ${count(baseline.hidden, 'finding')}.`] : []),
    ...(since ? [`Only what is new since ${since.ref} is shown, which hid ${count(since.hidden, 'finding')}.`] : [])
  ]
}
