import {contextLength, type Miss} from '../page/verdicts/page-scan.ts'
import type {SourcePlace} from '../site/sources/locate.ts'
import type {Hit} from '../site/triage/hit.ts'
import {displayPath} from '../support/paths.ts'
import type {Finding} from './report.ts'

const shownLength = Math.min(60, contextLength - 1)

/** The word's own sentence, cut at a space if it is long. */
function sentenceOf(miss: Miss): Finding['context'] {
  const before = miss.before.replace(/^.*[.!?]["”’»)]? (?=\p{Lu}|[¿¡]|$)/u, '')
  const after = miss.after.replace(/(?<=[.!?]["”’»)]?) [\p{Lu}¿¡].*/u, '')
  return {
    before: before.length > shownLength ? `…${before.slice(-shownLength).replace(/^\S{0,20} |^\p{Cs}/u, '')}` : before,
    after: after.length > shownLength ? `${after.slice(0, shownLength).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : after
  }
}

export function toFinding({page, miss, rule, suggestions, reason}: Hit, source: SourcePlace | undefined): Finding {
  return {
    rule,
    word: miss.word,
    lang: miss.lang,
    suggestions,
    file: page.file,
    line: miss.place?.start.line ?? 1,
    column: miss.place?.start.column ?? 1,
    ...(source && {source: {file: displayPath(source.file), line: source.line, column: source.column}}),
    ...(reason && {reason}),
    ...(miss.attribute && {attribute: miss.attribute}),
    context: sentenceOf(miss)
  }
}
