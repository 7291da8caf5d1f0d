import type {Choice} from '../fix/choose-edits.ts'
import type {FixRequest} from '../fix/fix-request.ts'
import type {Preview} from '../fix/source-editor.ts'
import {colorsFor, plain, wantsColor} from '../report/formats/terminal.ts'
import {editLocation, locationText} from '../report/wording.ts'
import {toFinding} from '../site/to-finding.ts'
import {count} from '../support/numbers.ts'
import {print} from './command.ts'

function locationOf({problems: [problem]}: FixRequest): string {
  return locationText(editLocation(toFinding(problem)))
}

export function printDiff(request: FixRequest, {lead, removed, added, tail}: Preview): void {
  const colors = colorsFor(wantsColor(process.stdout))
  const show = (piece: string): string => plain(piece.replaceAll('\t', '  ').replace(/\s*\n\s*/g, ' '))
  const line = (sign: string, word: string): string => `${sign} ${show(lead)}${colors.bold(show(word))}${show(tail)}`
  const change = `${request.problems[0].observation.word} → ${request.replacement}`
  const heading = `${colors.cyan(plain(locationOf(request)))}  ${plain(change)}`
  process.stdout.write(`${heading}\n${colors.red(line('-', removed))}\n${colors.green(line('+', added))}\n`)
}

function printSection(heading: string, choices: Choice[]): void {
  const lines = choices.map((choice) => {
    const {observation, suggestions} = choice.request.problems[0]
    const note = choice.status === 'refused' ? `: ${choice.why}` : ` → ${suggestions.join(', ')}`
    return `  ${locationOf(choice.request)}  ${observation.word}${note}`
  })
  if (lines.length > 0) print(heading, ...lines, '')
}

/** Says what was left, and what was or would be written. */
export function printChoices(choices: Choice[], wereWritten: boolean): void {
  const having = (wanted: Choice['status']): Choice[] => choices.filter(({status}) => status === wanted)
  const [offered, applied] = [choices.filter(({wasOffered}) => wasOffered).length, having('accepted').length]
  printSection(
    'Not sure enough to write unread. Choose on a terminal, or take each first suggestion with --unsafe:',
    having('unsure')
  )
  printSection('To fix by hand:', having('refused'))
  if (offered === 0) print('Nothing to fix automatically.')
  else if (wereWritten)
    print(
      `Applied ${applied} of ${count(offered, 'fix', 'fixes')}.${applied > 0 ? ' Build the site again to check it.' : ''}`
    )
  else print(`Nothing was written. Apply ${offered === 1 ? 'this fix' : `these ${offered} fixes`} with --write.`)
}
