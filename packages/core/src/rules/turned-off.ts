import {directivesIn, disabledLine} from '../html/directives.ts'
import {groupBy} from '../support/collections.ts'
import type {Observation} from '../types/observation.ts'
import type {Scan} from '../types/scan.ts'

/** A minifier may keep a comment and put the whole page on its line. */
const maxDisabledLine = 500

/** A scan without some of its observations, whose words are counted as turned off. */
export function withoutTurnedOff(scan: Scan, isOff: (observation: Observation) => boolean): Scan {
  const byState = groupBy(scan.observations, isOff)
  const [off, kept = []] = [byState.get(true), byState.get(false)]
  if (!off) return scan
  const others = scan.unchecked.filter(({reason}) => reason !== 'turned-off')
  const before = scan.unchecked.find(({reason}) => reason === 'turned-off')?.words ?? 0
  const rejectedIn = (lang: string): number =>
    off.filter((each) => each.type === 'rejection' && each.lang === lang).length
  return {
    ...scan,
    observations: kept,
    checked: scan.checked.map(({lang, words}) => ({lang, words: words - rejectedIn(lang)})),
    unchecked: [...others, {reason: 'turned-off', words: before + off.length}]
  }
}

/** A page's scan without the lines that its comments turn off. A page that is written by hand is its own source. */
export function withoutDisabledLines(scan: Scan, html: string): Scan {
  const lines = directivesIn(html)
    .filter(({start}) => html.startsWith('<!--', start) || html.startsWith('{/*', start - 1))
    .flatMap((directive) => disabledLine(directive, html) ?? [])
    .filter(({start, end}) => end - start <= maxDisabledLine)
  if (lines.length === 0) return scan
  return withoutTurnedOff(
    scan,
    ({type, place}) =>
      type !== 'paragraph' &&
      place !== undefined &&
      lines.some(({start, end}) => start <= place.start.offset && place.start.offset < end)
  )
}
