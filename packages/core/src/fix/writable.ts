import type {Settings} from '../options/settings.ts'
import {fixesToCount} from '../report/next-steps.ts'
import type {SiteResult} from '../run/check-site.ts'

/** How many typos `fix --write` would correct, if a report is to say so and that can be known. */
export async function writableFixes(result: SiteResult, settings: Settings): Promise<number | undefined> {
  const isShown = settings.reporters.some(({format}) => format === 'text' || format === 'html')
  if (!isShown || result.scope.folders.length === 0 || fixesToCount(result.report.findings).length === 0)
    return undefined
  return (await import('./site-fixer.ts')).countWritable(result, settings)
}
