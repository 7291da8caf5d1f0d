import {failsAt, isError} from '../outcome.ts'
import {editLocation, messageOf} from '../wording.ts'
import {byEditLocation, type Reporter} from './entries.ts'
import {repositoryPath} from './repository-path.ts'
import {plain} from './terminal.ts'

function escapeData(text: string): string {
  return plain(text.replace(/[%\r\n]/g, encodeURIComponent))
}

function command(level: string, properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`
  )
  return `::${level} ${list.join(',')}::${escapeData(message)}\n`
}

/** Workflow commands, which GitHub shows as annotations on the source lines. */
export const githubReport: Reporter = ({findings, notices}, {failOn, showUnknown}) => {
  const annotations = byEditLocation(findings.filter(({rule}) => showUnknown || rule !== 'unknown-word')).map(
    ([finding]) => {
      const {file, line, column} = editLocation(finding)
      const level = failsAt(finding.rule, failOn) ? 'error' : finding.rule === 'unknown-word' ? 'notice' : 'warning'
      return command(
        level,
        {file: repositoryPath(file), line, col: column, title: `langspell ${finding.rule}`},
        messageOf(finding)
      )
    }
  )
  return [
    ...annotations,
    ...notices.map((notice) =>
      command(isError(notice) ? 'error' : 'warning', {title: `langspell ${notice.rule}`}, notice.message)
    )
  ].join('')
}
