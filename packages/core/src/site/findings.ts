import path from 'node:path'
import type {LineColumn} from '../support/line-index.ts'
import {displayPath} from '../support/paths.ts'
import type {Ruling} from '../types/problem.ts'
import type {Finding, Location} from '../types/report.ts'
import {contextLength, type Rejection} from '../types/scan.ts'
import type {Origins, SourcePlace} from './locate/locate.ts'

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

function locationOf(file: string, {line, column}: LineColumn, end: LineColumn | undefined, word: string): Location {
  const isPlain = !end || (end.line === line && end.column === column + word.length)
  return isPlain ? {file, line, column} : {file, line, column, end: {line: end.line, column: end.column}}
}

export function toFinding({page, rejection, rule, suggestions, kind, reason, fix, confidence}: Ruling): Finding {
  const {word, lang, place, attribute} = rejection
  const finding: Finding = {
    rule,
    word,
    lang,
    suggestions,
    ...locationOf(page.file, place?.start ?? {line: 1, column: 1}, place?.end, word),
    context: sentenceOf(rejection)
  }
  if (kind) finding.kind = kind
  if (fix !== undefined) finding.fix = fix
  if (confidence !== undefined) finding.confidence = Math.round(confidence * 100) / 100
  if (reason) finding.reason = reason
  if (rejection.key !== undefined) finding.key = rejection.key
  if (attribute) finding.attribute = attribute
  if (rule === 'unknown-word' && rejection.isForeign) finding.isForeign = true
  if (rule === 'wrong-language' && rejection.isUntranslated) finding.isUntranslated = true
  return finding
}

export function addOrigin(finding: Finding, ruling: Ruling, {places, packages}: Origins): void {
  const [source, theme] = [places.get(ruling), packages.get(ruling)]
  if (source) finding.source = locationOf(displayPath(source.file), source, source.endsAt, finding.word)
  if (source?.isUntranslated) finding.isUntranslated = true
  if (theme) finding.package = theme
}

/** A finding in a source file is at its place already. */
export function ownPlaceOf({page, rejection: {place, word}}: Ruling): SourcePlace {
  const {start, end = {...start, column: start.column + word.length, offset: start.offset + word.length}} = place!
  return {
    file: path.resolve(page.file),
    line: start.line,
    column: start.column,
    start: start.offset,
    end: end.offset,
    endsAt: end
  }
}
