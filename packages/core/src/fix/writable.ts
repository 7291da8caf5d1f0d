import {countWords} from '../report/tallies.ts'
import type {SiteResult} from '../run/check-site.ts'
import type {Project} from '../run/project.ts'
import {digest} from '../support/digest.ts'

/** Proving more edits than this, or proving them against more text, would hold up the report. */
const [maxCountedFixes, maxSourceLength] = [30, 16_000_000]

/** How many typos `fix --write` would correct, if a report is to say so and that can be known. */
export async function writableFixes(result: SiteResult, {settings, cache}: Project): Promise<number | undefined> {
  const isShown = settings.reporters.some(({format}) => format === 'text' || format === 'html')
  const sure = result.report.findings.filter(({rule, fix}) => rule === 'typo' && fix !== undefined)
  if (!isShown || result.scope.folders.length === 0 || sure.length === 0) return undefined
  if (countWords(sure, 'typo') > maxCountedFixes) return undefined
  if (result.sources().reduce((sum, {text}) => sum + text.length, 0) > maxSourceLength) return undefined
  result.addSources(sure)
  // Proving an edit parses its file twice, so the count is kept for as long as the sources and the findings stay.
  const inputs = [
    settings,
    result.sources().map((source) => source.hash()),
    result.allProblems.map(({document, rule, fix, observation: {lang, word}}) => [
      document.path,
      rule,
      fix,
      lang,
      word
    ]),
    sure.map(({source}) => source)
  ]
  // The memo takes no promise, so it is given a box to fill.
  const counted = cache.memo('writable fixes')(digest(JSON.stringify(inputs)), (): {count?: number} => ({}))
  counted.count ??= (await import('./site-fixer.ts')).countWritable(result, settings)
  cache.save()
  return counted.count
}
