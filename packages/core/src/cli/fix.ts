import {findPages} from '../documents/find-pages.ts'
import {addWords} from '../fix/edit-list.ts'
import {Fixer, type FixRequest, unknownSource} from '../fix/fixer.ts'
import {createOtherPageFinder} from '../fix/other-pages.ts'
import type {Edit} from '../fix/source-editor.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import {colorsFor, plain, wantsColor} from '../report/formats/terminal.ts'
import {isError} from '../report/outcome.ts'
import {count, locationText} from '../report/wording.ts'
import type {Project} from '../run/project.ts'
import {openProject} from '../run/project.ts'
import type {SourcePlace} from '../site/locate/locate.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import type {SiteResult} from '../site/site-check.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {ensure} from '../support/lazy.ts'
import {displayPath} from '../support/paths.ts'
import type {Ruling} from '../types/problem.ts'
import type {Arguments} from './arguments.ts'
import type {Command} from './command.ts'
import {asApp, exitCodes, print, runWithProgress, siteFlags, tell} from './command.ts'
import {createPrompt} from './fix-prompt.ts'
import {settingsFrom} from './flag-settings.ts'
import {builtInputsOf, sitesReadInPart} from './unread.ts'

/** The findings that one edit would mend. */
interface Target {
  rulings: [Ruling, ...Ruling[]]
  place?: SourcePlace
  location: string
  /** The installed package that it comes from. */
  theme?: string
}

function isToFix({rule}: Pick<Ruling, 'rule'>): boolean {
  return rule === 'typo' || rule === 'forbidden-word'
}

function targetsOf({rulings, origins: {places: sources, packages}}: SiteResult): Target[] {
  const wanted = rulings.filter(isToFix)
  const keyOf = (ruling: Ruling): string =>
    `${ruling.rejection.word} ${sources.get(ruling)?.file} ${sources.get(ruling)?.start}`
  return [...groupBy(wanted, keyOf).values()]
    .map((alike) => {
      const place = sources.get(alike[0])
      const shown = place
        ? {...place, file: displayPath(place.file)}
        : {file: alike[0].page.file, line: 1, column: 1, ...alike[0].rejection.place?.start}
      return {rulings: alike, place, location: locationText(shown), theme: packages.get(alike[0])}
    })
    .sort(
      (a, b) => compareText(a.place?.file ?? '', b.place?.file ?? '') || (a.place?.start ?? 0) - (b.place?.start ?? 0)
    )
}

function wishOf({rulings, place, theme}: Target, replacement = rulings[0].suggestions[0]): FixRequest | string {
  const [ruling] = rulings
  if (theme) return `it comes from the package ${theme}`
  if (!replacement) return 'it has no replacement'
  if (rulings.some((other) => other.suggestions[0] !== ruling.suggestions[0]))
    return 'its pages need different corrections'
  return place ? {ruling, place, replacement} : unknownSource
}

/** Each target's edit for its first suggestion, or why there is none. */
function firstEdits(targets: Target[], fixer: Fixer): (Edit | string)[] {
  const wishes = targets.map((target) => wishOf(target))
  const edits = fixer.propose(wishes.filter((wish) => typeof wish !== 'string')).reverse()
  return wishes.map((wish) => (typeof wish === 'string' ? wish : edits.pop()!))
}

function showDiff(
  {location, rulings: [{rejection}]}: Target,
  replacement: string,
  {lead, removed, added, tail}: Edit
): void {
  const colors = colorsFor(wantsColor(process.stdout))
  const show = (piece: string): string => plain(piece.replaceAll('\t', '  ').replace(/\s*\n\s*/g, ' '))
  const line = (sign: string, word: string): string => `${sign} ${show(lead)}${colors.bold(show(word))}${show(tail)}`
  const heading = `${colors.cyan(plain(location))}  ${plain(`${rejection.word} → ${replacement}`)}`
  process.stdout.write(`${heading}\n${colors.red(line('-', removed))}\n${colors.green(line('+', added))}\n`)
}

function fixerFor(
  args: Arguments,
  {settings, rules}: Project,
  {scope, allRulings}: SiteResult & {scope: SourceScope}
): Fixer {
  const pages = [...builtInputsOf(args, settings), ...sitesReadInPart(args, settings)]
    .flatMap(findPages)
    .filter((page) => rules.isIncluded(page.path!))
  const findOtherPage = createOtherPageFinder([...new Set(pages.map(({file}) => file))], allRulings)
  return new Fixer({
    settings,
    scope,
    objectionOfOtherPages(ruling, place) {
      const other = findOtherPage(ruling, place)
      return other && `${other} has the same text, and does not need this correction`
    }
  })
}

export const command: Command = {
  flags: [...siteFlags, 'source', 'since', 'baseline', 'no-baseline', 'write', 'unsafe'],
  async run(args) {
    const {write, unsafe} = args.flags
    const project = openProject(await settingsFrom(args.flags))
    const {settings} = project
    const result = await runWithProgress(args, project, {
      ...asApp(project),
      sourceFolders: [settings.root],
      pick: ({findings}) => findings.filter(isToFix)
    })
    const fixer = fixerFor(args, project, result)
    const prompt = !write && process.stdin.isTTY && process.stdout.isTTY ? createPrompt() : undefined
    const [unsure, unsafePlaces, listed, edited] = [
      [] as string[],
      [] as string[],
      new Set<string>(),
      new Map<string, Edit[]>()
    ]
    let [offered, applied] = [0, 0]

    async function settle(target: Target, first: Edit | string): Promise<void> {
      const {rulings, place, location} = target
      const [ruling] = rulings
      const {suggestions, rejection} = ruling
      const note = (why?: string): string =>
        `  ${location}  ${rejection.word}${why ? `: ${why}` : ` → ${suggestions.join(', ')}`}`
      const isSure = rulings.every(({fix}) => fix !== undefined)
      let edit = first
      if (typeof edit === 'string') return void unsafePlaces.push(note(edit))
      if (!isSure && !unsafe && !prompt) return void unsure.push(note())

      offered++
      showDiff(target, suggestions[0]!, edit)
      const answer = (await prompt?.ask(suggestions, isSure, ruling.rule === 'typo')) ?? {replacement: suggestions[0]!}
      print('')
      if (answer === 'list') {
        const {file} = await addWords(settings, [entryFor(rejection.word, rejection.lang)], rejection.lang)
        listed.add(`${rejection.lang} ${rejection.word}`)
        print(`Added ${rejection.word} to ${displayPath(file)}`, '')
      }
      if (typeof answer === 'string') return
      if (answer.replacement !== suggestions[0])
        edit = fixer.propose([wishOf(target, answer.replacement) as FixRequest])[0]!
      if (typeof edit === 'string') return void unsafePlaces.push(note(edit))
      ensure(edited, place!.file, () => []).push(edit)
      applied++
    }

    try {
      const targets = targetsOf(result)
      const edits = firstEdits(targets, fixer)
      for (const [index, target] of targets.entries()) {
        const {lang, word} = target.rulings[0].rejection
        if (!prompt?.hasQuit() && !listed.has(`${lang} ${word}`)) await settle(target, edits[index]!)
      }
    } finally {
      prompt?.close()
      for (const [file, edits] of write || prompt ? edited : []) await fixer.editorOf(file).save(edits)
    }

    if (unsure.length > 0)
      print(
        'Not sure enough to write unread. Choose on a terminal, or take each first suggestion with --unsafe:',
        ...unsure,
        ''
      )
    if (unsafePlaces.length > 0) print('To fix by hand:', ...unsafePlaces, '')
    if (offered === 0) print('Nothing to fix automatically.')
    else if (write || prompt)
      print(
        `Applied ${applied} of ${count(offered, 'fix', 'fixes')}.${applied > 0 ? ' Build the site again to check it.' : ''}`
      )
    else print(`Nothing was written. Apply ${offered === 1 ? 'this fix' : `these ${offered} fixes`} with --write.`)
    for (const {message} of result.report.notices) tell(message)
    return result.report.notices.some(isError) ? exitCodes.fault : exitCodes.passed
  }
}
