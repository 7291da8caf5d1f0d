import type {Choice, Offer} from '../fix/choose-edits.ts'
import {type FixRequest, isNearMiss} from '../fix/fix-request.ts'
import type {Fixer} from '../fix/fixer.ts'
import type {Preview} from '../fix/source-editor.ts'
import {colorsFor, plain, wantsColor} from '../report/formats/terminal.ts'
import {editLocation, locationText} from '../report/wording.ts'
import {toFinding} from '../site/to-finding.ts'
import {groupBy} from '../support/collections.ts'
import {count} from '../support/numbers.ts'
import {print} from './command.ts'

function locationOf({problems: [problem]}: FixRequest): string {
  return locationText(editLocation(toFinding(problem)))
}

function printDiff(request: FixRequest, {lead, removed, added, tail}: Preview): void {
  const colors = colorsFor(wantsColor(process.stdout))
  const show = (piece: string): string => plain(piece.replaceAll('\t', '  ').replace(/\s*\n\s*/g, ' '))
  const line = (sign: string, word: string): string => `${sign} ${show(lead)}${colors.bold(show(word))}${show(tail)}`
  const change = `${request.problems[0].observation.word} → ${request.replacement}`
  const heading = `${colors.cyan(plain(locationOf(request)))}  ${plain(change)}`
  process.stdout.write(`${heading}\n${colors.red(line('-', removed))}\n${colors.green(line('+', added))}\n`)
}

const maxShownPlaces = 3

/** A word's first places, each as its edit or as its sentence and why there is no edit. */
export function printOffers(offers: Offer[], fixer: Fixer): void {
  for (const {request, edit} of offers
    .toSorted((a, b) => Number(typeof a.edit === 'string') - Number(typeof b.edit === 'string'))
    .slice(0, maxShownPlaces)) {
    const {word, context} = toFinding(request.problems[0])
    if (typeof edit !== 'string') printDiff(request, fixer.editorOf(edit.file).preview(edit))
    else
      print(
        `${locationOf(request)}  ${word}${request.replacement ? ` → ${request.replacement}` : ''}: ${edit}`,
        `  ${context.before}[${word}]${context.after}`
      )
  }
  if (offers.length > maxShownPlaces) print(`  And in ${count(offers.length - maxShownPlaces, 'more place')}.`)
  const {rule, reason} = offers[0]!.request.problems[0]
  if (rule === 'grammar') print(`  ${reason}`)
}

function printSection(heading: string, choices: Choice[]): void {
  const lines = [
    ...groupBy(choices, (choice) => `${subjectOf(choice)} ${choice.status === 'refused' && choice.why}`).values()
  ].map(([choice, ...others]) => {
    const {observation, suggestions} = choice.request.problems[0]
    const note = choice.status === 'refused' ? `: ${choice.why}` : ` → ${suggestions.join(', ')}`
    return `  ${locationOf(choice.request)}  ${observation.word}${note}${others.length > 0 ? ` (and ${count(others.length, 'more place')})` : ''}`
  })
  if (lines.length > 0) print(heading, ...lines, '')
}

function subjectOf({request: {problems}}: Choice): string {
  return `${problems[0].observation.lang} ${problems[0].observation.word}`
}

/** Says what was left, and last what was or would be written. */
export function printChoices(choices: Choice[], wereWritten: boolean): void {
  // A near miss that was passed over is no typo that is left.
  const having = (...wanted: Choice['status'][]): Choice[] =>
    choices.filter(
      ({status, request}) => wanted.includes(status) && !(status === 'skipped' && isNearMiss(request.problems[0]))
    )
  const typosIn = (some: Choice[]): string =>
    [...groupBy(some, ({request}) => (request.problems[0].rule === 'grammar' ? 'grammar finding' : 'typo'))]
      .map(([noun, own]) => count(new Set(own.map(subjectOf)).size, noun))
      .join(' and ')
  const [accepted, listed, left] = [having('accepted'), having('listed'), having('unsure', 'refused', 'skipped')]
  printSection(
    'Not sure enough to change unasked. Run `langspell fix` on a terminal to choose, or pass --unsafe:',
    having('unsure')
  )
  printSection('To fix by hand:', having('refused'))
  const edits = `${typosIn(accepted)} in ${count(accepted.length, 'place')}`
  const sentences = [
    accepted.length === 0
      ? choices.length === 0
        ? 'There is nothing to fix.'
        : 'Nothing was changed.'
      : wereWritten
        ? `Fixed ${edits}.`
        : `Nothing was written. Fix ${edits} with --write.`,
    listed.length > 0 && `Added ${count(new Set(listed.map(subjectOf)).size, 'word')} to the list.`,
    left.length > 0 && `Left ${typosIn(left)}.`,
    wereWritten && accepted.length > 0 && 'Build the site again to check it.'
  ]
  print(sentences.filter(Boolean).join(' '))
}
