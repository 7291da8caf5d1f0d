import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {readAsset} from '../../support/assets.ts'
import {addCount} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {isAddress} from '../../support/paths.ts'
import type {Rule} from '../../types/report.ts'
import {failsAt, isError} from '../outcome.ts'
import {count, editLocation, messageOf} from '../wording.ts'
import {byEditLocation, type Reporter, rules} from './entries.ts'
import {toJson} from './json.ts'
import {repositoryPath} from './repository-path.ts'

/** GitHub's code scanning refuses a run with more. */
const maxResults = 25_000

const descriptions: Record<Rule, {short: string; full: string; help: string}> = {
  typo: {
    short: 'A word that is very likely misspelled',
    full: 'The word is one easy slip from a right one, or its sentence shows a slip, such as a doubled word.',
    help: 'Correct it, by hand or with `langspell fix`. If it is right, accept it with `langspell add WORD`.'
  },
  'forbidden-word': {
    short: 'A word or phrase that the project forbids',
    full: "The word or phrase is in the `forbid` option of the project's langspell config.",
    help: 'Use the replacement that the message names, or change the `forbid` option.'
  },
  leftover: {
    short: 'Template or program syntax that reached the reader',
    full: 'The text holds what a template, a script or a translation left behind, such as `undefined` or a changed placeholder.',
    help: 'Mend the template, its data or the translation. If the text is meant, put it in `<code>` or in a word list.'
  },
  'suspect-word': {
    short: 'A real word that is probably the wrong one',
    full: 'The word is in the dictionary, but its neighbours make another word or ending far more likely.',
    help: 'Read the sentence. If it is right, accept the phrase with `langspell add "SOME WORDS"`.'
  },
  'wrong-language': {
    short: 'A passage in another language than the one it is marked as',
    full: 'Several words in a row are wrong in the language that the page gives them, and right in another.',
    help: 'Translate the passage, or give its element a `lang` attribute for the language that it is in.'
  },
  'unknown-word': {
    short: 'A word that no dictionary or list has',
    full: 'The word is in no dictionary or word list, and is most likely a name or jargon.',
    help: 'If it is right, accept it with `langspell add WORD`.'
  }
}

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

export const sarifReport: Reporter = ({findings, notices}, {failOn}) => {
  const places = byEditLocation(findings)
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
      ruleIndex: rules.indexOf(rule),
      level: failsAt(rule, failOn) ? 'error' : rule === 'unknown-word' ? 'note' : 'warning',
      message: message(messageOf(finding)),
      locations: [{physicalLocation: {artifactLocation, region}}],
      partialFingerprints: {primaryLocationLineHash: `${hash}:${seen.get(hash)}`},
      ...(replacements && {
        fixes: [{description: message(`Replace with "${fix}"`), artifactChanges: [{artifactLocation, replacements}]}]
      }),
      occurrenceCount: group.length
    }
  })
  const cut = `${count(places.length - maxResults, 'result')} over the limit of 25,000 are left out. Typos come first.`
  const driver = {
    name: 'langspell',
    version: readAsset('version.txt'),
    rules: rules.map((id) => ({
      id,
      shortDescription: {text: descriptions[id].short},
      fullDescription: {text: descriptions[id].full},
      help: {text: descriptions[id].help}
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
