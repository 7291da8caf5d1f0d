import {contextLength, type Rejection} from '../page/verdicts/page-scan.ts'
import type {SourcePlace} from '../site/sources/locate.ts'
import type {Ruling} from '../site/triage/ruling.ts'
import {displayPath} from '../support/paths.ts'
import type {Finding} from './report.ts'

const shownLength = Math.min(60, contextLength - 1)

/** The word's own sentence, cut at a space if it is long. */
function sentenceOf(rejection: Rejection): Finding['context'] {
  const before = rejection.before.replace(/^.*[.!?]["”’»)]? (?=\p{Lu}|[¿¡]|$)/u, '')
  const after = rejection.after.replace(/(?<=[.!?]["”’»)]?) [\p{Lu}¿¡].*/u, '')
  return {
    before: before.length > shownLength ? `…${before.slice(-shownLength).replace(/^\S{0,20} |^\p{Cs}/u, '')}` : before,
    after: after.length > shownLength ? `${after.slice(0, shownLength).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : after
  }
}

export function toFinding(
  {page, rejection, rule, suggestions, kind, reason, fix}: Ruling,
  source: SourcePlace | undefined
): Finding {
  return {
    rule,
    word: rejection.word,
    lang: rejection.lang,
    suggestions,
    file: page.file,
    line: rejection.place?.start.line ?? 1,
    column: rejection.place?.start.column ?? 1,
    ...(source && {source: {file: displayPath(source.file), line: source.line, column: source.column}}),
    ...(kind && {kind}),
    ...(fix !== undefined && {fix}),
    ...(reason && {reason}),
    ...(rejection.attribute && {attribute: rejection.attribute}),
    context: sentenceOf(rejection)
  }
}
