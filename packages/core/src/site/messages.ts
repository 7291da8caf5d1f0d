// The one step that turns problems into vfile messages, for the rehype plugin and for builds alike.
import type {Nodes, Root} from 'hast'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Document} from '../documents/document.ts'
import type {FailOn} from '../options/schema.ts'
import {ruleOf} from '../rules/index.ts'
import {endOf} from '../types/observation.ts'
import type {Problem} from '../types/problem.ts'
import type {Finding, Report} from '../types/report.ts'
import {failsAt, isFatalNotice} from './failing.ts'
import {toFinding} from './to-finding.ts'

/** One of langspell's messages. Reports are made of their findings. */
export type SpellingMessage = VFileMessage & {finding: Finding}

export function packageAdvice({package: name, rule, word, lang}: Finding): string {
  const accept =
    rule === 'typo'
      ? `accept it with \`langspell add ${JSON.stringify(word).replace(/^"([\p{L}\p{M}-]+)"$/u, '$1')} --lang ${lang}\``
      : 'accept it with `langspell baseline`'
  return `It comes from the package ${name}. Override that text, or ${accept}.`
}

/** A finding as one sentence. */
export function messageOf(finding: Finding): string {
  const fault = ruleOf(finding).message(finding)
  return finding.package ? `${fault.replace(/(?<![?.])$/, '.')} ${packageAdvice(finding)}` : fault
}

/** The nodes from a parent down to the innermost one at an offset. One that a parser implied, such as `<body>`, has no position. */
function nodesAt(node: Nodes, offset: number): Nodes[] | undefined {
  const {position} = node
  if (position && !(position.start.offset! <= offset && offset < position.end.offset!)) return undefined
  for (const child of 'children' in node ? node.children : []) {
    const inner = nodesAt(child, offset)
    if (inner) return [node, ...inner]
  }
  return position && [node]
}

function addMessage(file: VFile, problem: Problem, tree: Root | undefined, failOn: FailOn): SpellingMessage {
  const [finding, {place, word}] = [toFinding(problem), problem.observation]
  const message = file.message(messageOf(finding), {
    place: place && {start: place.start, end: endOf(place, word)},
    ancestors: tree && place && nodesAt({...tree, position: undefined}, place.start.offset)?.with(0, tree),
    ruleId: finding.rule,
    source: 'langspell'
  })
  const details = {actual: word, expected: finding.suggestions, note: ruleOf(finding).help}
  return Object.assign(message, details, {fatal: failsAt(finding, failOn), finding})
}

/** Leaves each problem as a message on its document's file. */
export function addMessages(
  problems: Problem[],
  fileOf: (document: Document) => VFile,
  failOn: FailOn = 'never'
): SpellingMessage[] {
  // A message is an Error, and a stack for each of a large site's would take seconds.
  const {stackTraceLimit} = Error
  Error.stackTraceLimit = 0
  try {
    return problems.map((problem) => addMessage(fileOf(problem.document), problem, problem.document.tree, failOn))
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Leaves a report's notices on files. Each is informational, unless it fails the run. */
export function addNotices(report: Report, fileNamed: (name?: string) => VFile, failOn: FailOn = 'never'): void {
  for (const notice of report.notices) {
    const message = fileNamed(notice.file).info(notice.message, {ruleId: notice.rule, source: 'langspell'})
    if (isFatalNotice(notice, failOn)) message.fatal = true
  }
}
