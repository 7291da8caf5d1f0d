import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {readAsset} from '../../support/assets.ts'
import {failsAt, isError} from '../outcome.ts'
import type {Rule} from '../report.ts'
import {editLocation, messageOf} from '../wording.ts'
import {byEditLocation, type Reporter, rules} from './entries.ts'
import {toJson} from './json.ts'
import {repositoryPath} from './repository-path.ts'

const descriptions: Record<Rule, string> = {
  typo: 'A word that is very likely misspelled',
  'forbidden-word': 'A word or phrase that the project forbids',
  'wrong-language': 'A passage in another language than the one it is marked as',
  'unknown-word': 'A word that no dictionary or list has'
}

function uriOf(file: string): string {
  // A file on another Windows drive has no relative path.
  if (path.isAbsolute(file)) return pathToFileURL(file).href
  return repositoryPath(file)
    .split('/')
    .map((segment) => encodeURIComponent(Buffer.from(segment).toString()))
    .join('/')
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function message(text: string): {text: string} {
  return {text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&')}
}

export const sarifReport: Reporter = ({findings, notices}, {failOn}) => {
  const results = byEditLocation(findings).map((group) => {
    const [finding] = group
    const {file, line, column} = editLocation(finding)
    return {
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: failsAt(finding.rule, failOn) ? 'error' : finding.rule === 'unknown-word' ? 'note' : 'warning',
      message: message(messageOf(finding)),
      locations: [
        {physicalLocation: {artifactLocation: {uri: uriOf(file)}, region: {startLine: line, startColumn: column}}}
      ],
      occurrenceCount: group.length
    }
  })
  const driver = {
    name: 'langspell',
    version: readAsset('version.txt'),
    rules: rules.map((id) => ({id, shortDescription: {text: descriptions[id]}}))
  }
  const invocation = {
    executionSuccessful: !notices.some(isError),
    toolExecutionNotifications: notices.map((notice) => ({
      descriptor: {id: notice.rule},
      level: isError(notice) ? 'error' : 'warning',
      message: message(notice.message)
    }))
  }
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{tool: {driver}, columnKind: 'utf16CodeUnits', invocations: [invocation], results}]
  })
}
