import {failsAt} from '../site/failing.ts'
import {count} from '../support/numbers.ts'
import type {Report} from '../types/report.ts'
import type {ReporterOptions} from './formats/entries.ts'
import {countWords} from './tallies.ts'

/** More than one would go through at a sitting. */
const manyTypos = 50

/** What to run next, a sentence for each. */
export function nextSteps(
  {findings}: Report,
  {failOn, site, writable}: Pick<ReporterOptions, 'failOn' | 'site' | 'writable'>
): string[] {
  const command = (name: string, flag = ''): string =>
    `\`${['npx langspell', name, site, flag].filter(Boolean).join(' ')}\``
  const own = findings.filter((finding) => !finding.package)
  const sure =
    writable ??
    countWords(
      own.filter(({fix}) => fix !== undefined),
      'typo'
    )
  const all = countWords(findings, 'typo')
  const share =
    sure < all ? `${sure} of the ${count(all, 'typo')}` : all === 1 ? 'the typo' : `all ${count(all, 'typo')}`
  const fails = findings.some((finding) => failsAt(finding, failOn))
  return [
    sure > 0 &&
      `${command('fix', '--write')} ${writable ? `corrects ${share}` : 'makes the sure corrections, wherever that is safe'}.`,
    sure < countWords(own, 'typo') && `${command('fix')} asks you about ${sure > 0 ? 'the others' : 'each typo'}.`,
    own.some(({rule}) => rule === 'grammar') && `${command('fix')} offers the suggestions for grammar, one at a time.`,
    fails && `If a word is right, accept it with \`npx langspell add WORD\`.`,
    (fails || all - sure > manyTypos) &&
      `To accept all of today's findings and fail only on new ones, run ${command('baseline')}.`
  ].filter((step) => step !== false)
}

/** Some folders, files or addresses as a shell takes them, or a stand-in if they are many or would need quotes. */
export function asOperands(inputs: string[], standIn = 'FILES'): string {
  const text = inputs.join(' ')
  return text.length <= 60 && inputs.every((each) => /^[\w.][\w./:-]*$/.test(each)) ? text : standIn
}
