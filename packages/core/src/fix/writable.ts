import type {Settings} from '../options/settings.ts'
import {countWords} from '../report/tallies.ts'
import type {SiteResult} from '../run/check-site.ts'

/** Proving more edits than this would hold up the report. */
const maxCountedFixes = 200

/** How many typos `fix --write` would correct, if a report is to say so and that can be known. */
export async function writableFixes(result: SiteResult, settings: Settings): Promise<number | undefined> {
  const isShown = settings.reporters.some(({format}) => format === 'text' || format === 'html')
  const sure = result.report.findings.filter(({rule, fix}) => rule === 'typo' && fix !== undefined)
  if (!isShown || result.scope.folders.length === 0 || sure.length === 0) return undefined
  if (countWords(sure, 'typo') > maxCountedFixes) return undefined
  result.addSources(sure)
  return (await import('./site-fixer.ts')).countWritable(result, settings)
}
