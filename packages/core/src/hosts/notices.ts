import type {Notice} from '../types/report.ts'

/** For the routes that a server renders when they are asked for. */
export function onDemandNotices(patterns: string[], devCommand: string): Notice[] {
  if (patterns.length === 0) return []
  const amount = patterns.length === 1 ? '1 on-demand route has' : `${patterns.length} on-demand routes have`
  const sample = patterns.toSorted().slice(0, 5).join(', ') + (patterns.length > 5 ? ', …' : '')
  return [
    {
      rule: 'unchecked-routes',
      message: `${amount} no built HTML and could not be checked: ${sample}. Start the site, as with \`${devCommand}\`, and run \`npx langspell http://localhost:${devCommand.startsWith('astro') ? 4321 : 5173}\`.`
    }
  ]
}
