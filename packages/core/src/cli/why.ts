import {ruleName} from '../options/rule-levels.ts'
import {editLocation, locationText} from '../report/wording.ts'
import type {CheckResult} from '../run/check.ts'
import {openProject, type Project} from '../run/project.ts'
import {messageOf} from '../site/messages.ts'
import {toFinding} from '../site/to-finding.ts'
import {groupBy} from '../support/collections.ts'
import {LangspellError} from '../support/errors.ts'
import {asSpelled} from '../support/letters.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import {languageName} from '../tags/names.ts'
import {triageInput, wordsByLanguage} from '../triage/triage.ts'
import {explainWord} from '../triage/weighing/explain.ts'
import type {LanguageSource, Observation} from '../types/observation.ts'
import type {Observed} from '../types/problem.ts'
import type {Finding} from '../types/report.ts'
import {asApp, type Command, checkWithProgress, exitCodes, print, siteFlags} from './command.ts'
import {settingsFrom} from './flag-settings.ts'
import {type Trace, traceWord} from './trace-word.ts'

const languageSources: Record<LanguageSource, string> = {
  lang: 'a `lang` attribute',
  'xml:lang': 'an `xml:lang` attribute',
  meta: 'its `<meta>`, front matter or path',
  header: 'the Content-Language header or the host',
  pageLanguages: "`pageLanguages` or the host's locales",
  defaultLanguage: "`defaultLanguage` or its file's path",
  none: 'a guess from its words'
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`
}

/** What became of an observation after its document was read, and its finding if it has one. */
function fateOf(
  observation: Observation,
  {document}: Trace,
  result: CheckResult,
  {lists, baseline}: Project
): [string, Finding?] {
  const isSame = (other: Observed): boolean =>
    other.document === document && other.observation.place?.start.offset === observation.place?.start.offset
  const index = result.problems.findIndex(isSame)
  const finding = result.report.findings[index]
  if (finding) {
    const level = finding.severity === 'error' ? 'an error' : 'a warning'
    return [`it is reported as ${ruleName(finding)}, ${level}: ${messageOf(finding)}`, finding]
  }
  const hidden = result.allProblems.find(isSame)
  if (hidden)
    return [
      `it is hidden by ${baseline ? 'the baseline' : '`since`, or reported in its source'}: ${messageOf(toFinding(hidden))}`
    ]
  for (const list of lists.all) list.used.clear()
  const isListed = lists.accept(observation, observation.lang) || lists.acceptPhrase(observation, observation.lang)
  const list = isListed && lists.all.find(({used}) => used.size > 0)
  if (list)
    return [`it is accepted by the entry "${[...list.used][0]}" in ${list.file ? displayPath(list.file) : '`words`'}`]
  if (!result.site.observed.some(isSame)) return ['it is turned off by a comment or an attribute']
  if (observation.type === 'name') return ['it is skipped as a name in mixed case, which `check.mixedCase` can change']
  return ['it is not reported, as `rules` turns that off or the rest of the site speaks for it']
}

/** The candidates and the evidence, in each language whose dictionary rejects the word. */
function weighingLines(isWanted: (word: string) => boolean, {site}: CheckResult, project: Project): string[] {
  return wordsByLanguage(triageInput(site, {...project, memo: project.cache.memo})).flatMap((words) =>
    words.rejected
      .filter(({word, rejections}) => isWanted(word) || isWanted(rejections[0]!.word))
      .flatMap((rejected) => {
        const {probability, candidates, reasons} = explainWord(rejected, words)
        const opening = `The ${languageName(words.real.language)} dictionary rejects "${rejected.word}"`
        if (candidates.length === 0) return ['', `${opening}, and no real word is near enough to be meant.`]
        const side = (label: string, sign: number): string[] => {
          const weightiest = reasons.filter(({weight}) => sign * weight > 0.3).slice(0, 3)
          return weightiest.length > 0 ? [`  ${label}: ${weightiest.map(({wording}) => wording).join('; ')}.`] : []
        }
        return [
          '',
          `${opening}. The evidence makes it a typo with a likelihood of ${percent(probability)}.`,
          `  Candidates: ${candidates.map(({word, share}) => `${word} (${percent(share)})`).join(', ')}.`,
          ...side('For a typo', 1),
          ...side('Against', -1)
        ]
      })
  )
}

export const command: Command = {
  flags: [...siteFlags, 'source', 'since', 'baseline', 'no-baseline'],
  async run({flags, operands: [word, ...operands]}) {
    if (!word?.trim()) throw new LangspellError('Name the word to explain, as in `langspell why recieve dist`.')
    const project = await openProject(await settingsFrom(flags))
    const result = await checkWithProgress({flags, operands}, project, asApp(project))
    const isWanted = (other: string): boolean => asSpelled(other).toLowerCase() === asSpelled(word).toLowerCase()
    const observedIn = result.site.observed
      .filter(({observation}) => isWanted(observation.word))
      .map(({document}) => document)
    const [asked, first] = [result.documents, observedIn].map((some) => some.filter(({isBackground}) => !isBackground))
    const told = (await traceWord(word, asked!, first!, project)).map((trace) => {
      const {document, place, language, outcome} = trace
      const [what, finding] = typeof outcome === 'string' ? [outcome] : fateOf(outcome, trace, result, project)
      const inDocument = place ? locationText({file: document.path, ...place.start}) : document.path
      const lang =
        language?.tag &&
        `It is read as ${languageName(language.tag)} (${language.tag}), by ${languageSources[language.source]}.`
      return {finding, inDocument, lines: [lang, what.replace(/^it/, 'It').replace(/(?<![.?])$/, '.')].filter(Boolean)}
    })
    if (told.length === 0)
      print(`"${word}" is in no text that was read. Scripts, styles and excluded pages are never read.`)
    const shown = [...groupBy(told, ({lines}) => lines.join()).values()].slice(0, 8)
    // Looking for a source line is slow, and a site's own name has thousands of uses.
    result.addSources(shown.flatMap(([{finding}]) => finding ?? []))
    for (const [{finding, inDocument, lines}, ...others] of shown) {
      const where = finding ? locationText(editLocation(finding)) : inDocument
      print(
        `${where}${others.length > 0 ? ` and ${count(others.length, 'more place')}` : ''}`,
        ...lines.map((line) => `  ${line}`)
      )
    }
    print(...weighingLines(isWanted, result, project))
    return exitCodes.passed
  }
}
