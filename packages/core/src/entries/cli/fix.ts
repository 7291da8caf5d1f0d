import {createInterface} from 'node:readline'
import {type Colors, colorsFor, plain, wantsColor} from '../../report/formats/terminal.ts'
import {isError} from '../../report/outcome.ts'
import {count, locationText} from '../../report/wording.ts'
import {openProject} from '../../site/project.ts'
import {groupBy} from '../../support/collections.ts'
import {displayPath} from '../../support/paths.ts'
import {applyEdits, type Edit, type FilePlan, lineAround, planEdits, type Refusal} from '../fix/edits.ts'
import {type Command, exitCodes, print, runWithProgress, siteFlags, tell} from './command.ts'
import {settingsFrom} from './flag-settings.ts'

function diffOf({ruling, place, start, end, text}: Edit, {decoded}: FilePlan, colors: Colors): string {
  const {lead, tail} = lineAround(decoded.text, place.start, place.end)
  const show = (piece: string): string => plain(piece.replaceAll('\t', '  '))
  const line = (sign: string, word: string): string => `${sign} ${show(lead)}${colors.bold(show(word))}${show(tail)}`
  const corrected = decoded.text.slice(place.start, start) + text + decoded.text.slice(end, place.end)
  return [
    `${colors.cyan(plain(locationText({...place, file: displayPath(place.file)})))}  ${plain(`${ruling.rejection.word} → ${ruling.suggestions[0]}`)}`,
    colors.red(line('-', decoded.text.slice(place.start, place.end))),
    colors.green(line('+', corrected)),
    ''
  ].join('\n')
}

/** Asks about each edit. "All" and "quit" answer for the rest, and so does the end of input. */
function createAsker(): {ask(): Promise<boolean>; hasQuit(): boolean; close(): void} {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: 'Apply? [y]es, [n]o, [a]ll, [q]uit: '
  })
  const answers = terminal[Symbol.asyncIterator]()
  let answer = ''
  return {
    async ask() {
      if (answer === 'a') return true
      do {
        terminal.prompt()
        const {done, value} = await answers.next()
        answer = done ? 'q' : (value.trim().toLowerCase()[0] ?? '')
      } while (!/[ynaq]/.test(answer))
      return answer === 'y' || answer === 'a'
    },
    hasQuit: () => answer === 'q',
    close: () => terminal.close()
  }
}

function refusalLines(refusals: Refusal[]): string[] {
  return [
    ...groupBy(
      refusals,
      ({ruling, why, place}) => `${ruling.rejection.word} ${why} ${place?.file} ${place?.start}`
    ).values()
  ].map(([{ruling, place, why}]) => {
    const location = place
      ? {...place, file: displayPath(place.file)}
      : {file: ruling.page.file, line: 1, column: 1, ...ruling.rejection.place?.start}
    return `  ${locationText(location)}  ${ruling.rejection.word}: ${why}`
  })
}

export const command: Command = {
  flags: [...siteFlags, 'source', 'baseline', 'no-baseline', 'write'],
  async run(args) {
    const {flags} = args
    const settings = await settingsFrom(flags)
    const {report, rulings, sources} = await runWithProgress(args, openProject(settings), {
      sourceFolders: [settings.root]
    })
    const {plans, refusals} = planEdits(rulings, sources)
    const colors = colorsFor(wantsColor(process.stdout))
    const asker = !flags.write && process.stdin.isTTY && process.stdout.isTTY ? createAsker() : undefined
    let applied = 0
    try {
      for (const plan of plans) {
        const chosen: Edit[] = []
        for (const edit of plan.edits) {
          if (asker?.hasQuit()) break
          process.stdout.write(diffOf(edit, plan, colors))
          if (flags.write || (await asker?.ask())) chosen.push(edit)
          print('')
        }
        if (chosen.length > 0) await applyEdits({...plan, edits: chosen})
        applied += chosen.length
      }
    } finally {
      asker?.close()
    }

    const planned = plans.reduce((sum, {edits}) => sum + edits.length, 0)
    if (refusals.length > 0) print('To fix by hand:', ...refusalLines(refusals), '')
    if (planned === 0) print('Nothing to fix automatically.')
    else if (flags.write || asker)
      print(
        `Applied ${applied} of ${count(planned, 'fix', 'fixes')}.${applied > 0 ? ' Build the site again to check it.' : ''}`
      )
    else print(`Nothing was written. Apply ${planned === 1 ? 'this fix' : `these ${planned} fixes`} with --write.`)
    for (const {message} of report.notices) tell(message)
    return report.notices.some(isError) ? exitCodes.fault : exitCodes.passed
  }
}
