import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {ruleName} from '../../options/rule-levels.ts'
import {rules} from '../../rules/index.ts'
import {failsAt, isError} from '../../site/failing.ts'
import {messageOf} from '../../site/messages.ts'
import {readAsset} from '../../support/assets.ts'
import {addCount} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {count} from '../../support/numbers.ts'
import {isAddress} from '../../support/paths.ts'
import {editLocation} from '../wording.ts'
import {byEditLocation, type Reporter, rankOf} from './entries.ts'
import {toJson} from './json.ts'
import {repositoryPath} from './repository-path.ts'

/** GitHub's code scanning takes up to 25,000 results, but keeps only this many, and would choose them itself. */
const maxResults = 5000

function uriOf(file: string): string {
  if (isAddress(file)) return file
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

export const sarifReport: Reporter = ({findings, notices}, {failOn, addSources}) => {
  addSources(findings)
  const places = byEditLocation(findings).toSorted(
    ([a], [b]) => Number(failsAt(b, 'typo')) - Number(failsAt(a, 'typo'))
  )
  const seen = new Map<string, number>()
  const results = places.slice(0, maxResults).map((group) => {
    const [finding] = group
    const {rule, word, fix, context} = finding
    const {file, line, column, end} = editLocation(finding)
    const artifactLocation = {uri: uriOf(file)}
    const region = {
      startLine: line,
      startColumn: column,
      endLine: end?.line ?? line,
      endColumn: end?.column ?? column + word.length
    }
    // Made of the sentence and not of its place, so that an alert stays the same when lines move.
    const hash = digest(rule, artifactLocation.uri, context.before, word, context.after).slice(0, 16)
    addCount(seen, hash)
    // Text with markup or entities in it cannot be replaced as a whole.
    const replacements = fix !== undefined && !end && [{deletedRegion: region, insertedContent: {text: fix}}]
    return {
      ruleId: rule,
      ruleIndex: rankOf(finding),
      level: failsAt(finding, failOn) ? 'error' : rule === 'unknown-word' ? 'note' : 'warning',
      message: message(messageOf(finding)),
      locations: [{physicalLocation: {artifactLocation, region}}],
      // GitHub's upload action fills in `primaryLocationLineHash`, and warns of each result that has another value there.
      partialFingerprints: {'langspellSentenceHash/v1': `${hash}:${seen.get(hash)}`},
      ...(replacements && {
        fixes: [{description: message(`Replace with "${fix}"`), artifactChanges: [{artifactLocation, replacements}]}]
      }),
      occurrenceCount: group.length,
      properties: {name: ruleName(finding)}
    }
  })
  const cut = `${count(places.length - maxResults, 'result')} over the limit of 5,000 are left out. Errors come first.`
  const driver = {
    name: 'langspell',
    version: readAsset('version.txt'),
    rules: rules.map(({id, description, cases, help}) => ({
      id,
      shortDescription: {text: description},
      fullDescription: {text: cases.map((each) => each.description).join(' ')},
      help: {text: help}
    }))
  }
  const invocation = {
    executionSuccessful: !notices.some(isError),
    toolExecutionNotifications: [
      ...notices.map((notice) => ({
        descriptor: {id: notice.rule},
        level: isError(notice) ? 'error' : 'warning',
        message: message(notice.message)
      })),
      ...(places.length > maxResults
        ? [{descriptor: {id: 'too-many-results'}, level: 'warning', message: message(cut)}]
        : [])
    ]
  }
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{tool: {driver}, columnKind: 'utf16CodeUnits', invocations: [invocation], results}]
  })
}
