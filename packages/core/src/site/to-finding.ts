import type {LineColumn} from '../support/line-index.ts'
import {displayPath} from '../support/paths.ts'
import {contextLength, type Use} from '../types/observation.ts'
import type {Problem, SourcePlace} from '../types/problem.ts'
import type {Finding, Location} from '../types/report.ts'

const shownLength = Math.min(60, contextLength - 1)

/** The word's own sentence, cut at a space if it is long. */
function sentenceOf(use: Use): Finding['context'] {
  const before = use.before.replace(/^.*[.!?]["”’»)]? (?=\p{Lu}|[¿¡]|$)/u, '')
  const after = use.after.replace(/(?<=[.!?]["”’»)]?) [\p{Lu}¿¡].*/u, '')
  return {
    before: before.length > shownLength ? `…${before.slice(-shownLength).replace(/^\S{0,20} |^\p{Cs}/u, '')}` : before,
    after: after.length > shownLength ? `${after.slice(0, shownLength).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : after
  }
}

function locationOf(file: string, {line, column}: LineColumn, end: LineColumn | undefined, word: string): Location {
  const isPlain = !end || (end.line === line && end.column === column + word.length)
  return isPlain ? {file, line, column} : {file, line, column, end: {line: end.line, column: end.column}}
}

function isUnmarked({languageSource}: Use): boolean {
  return languageSource === 'pageLanguages' || languageSource === 'defaultLanguage' || languageSource === 'none'
}

/** A problem as the report gives it. A field that does not apply is left out. */
export function toFinding(problem: Problem): Finding {
  const {document, observation, rule, severity, suggestions, kind, reason, fix, confidence, source} = problem
  const {word, lang, place, attribute, key} = observation
  const finding: Finding = {
    rule,
    severity: severity!,
    word,
    lang,
    suggestions,
    ...locationOf(document.path, place?.start ?? {line: 1, column: 1}, place?.end, word),
    context: sentenceOf(observation)
  }
  if (kind) finding.kind = kind
  if (fix !== undefined) finding.fix = fix
  if (confidence !== undefined) finding.confidence = Math.round(confidence * 100) / 100
  if (reason) finding.reason = reason
  if (key !== undefined) finding.key = key
  if (attribute) finding.attribute = attribute
  if (rule === 'unknown-word' && observation.type === 'rejection' && observation.isForeign) finding.isForeign = true
  if (rule === 'wrong-language' && isUnmarked(observation)) finding.isUnmarked = true
  for (const flag of ['isUntranslated', 'isFallback', 'isFatal', 'isHabit'] as const)
    if (problem[flag]) finding[flag] = true
  const inSource = (each: SourcePlace): Location => locationOf(displayPath(each.file), each, each.endsAt, word)
  if (source) finding.source = inSource(source)
  if (problem.otherSources) finding.otherSources = problem.otherSources.map(inSource)
  if (problem.sourceFile) finding.sourceFile = displayPath(problem.sourceFile)
  if (problem.package) finding.package = problem.package
  return finding
}
