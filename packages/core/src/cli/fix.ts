import {findPages} from '../documents/find-pages.ts'
import {type Choice, type Chooser, chooseEdits} from '../fix/choose-edits.ts'
import {addWords} from '../fix/edit-list.ts'
import {isToFix, requestsFor} from '../fix/fix-request.ts'
import {Fixer} from '../fix/fixer.ts'
import {objectionsOfOtherPages} from '../fix/other-pages.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import type {Settings} from '../options/settings.ts'
import {isError} from '../report/outcome.ts'
import {openProject, type Project} from '../run/project.ts'
import {displayPath} from '../support/paths.ts'
import type {Use} from '../types/observation.ts'
import type {Arguments} from './arguments.ts'
import {asApp, type Command, checkWithProgress, exitCodes, print, siteFlags, tell} from './command.ts'
import {printChoices, printDiff} from './fix-output.ts'
import {createPrompt} from './fix-prompt.ts'
import {settingsFrom} from './flag-settings.ts'
import {builtInputsOf, sitesReadInPart} from './unread.ts'

/** Every page of the sites that were named, whole or in part. */
function pageFilesOf(args: Arguments, {settings, filter}: Project): string[] {
  const pages = [...builtInputsOf(args, settings), ...sitesReadInPart(args, settings)].flatMap(findPages)
  return [...new Set(pages.filter(({path}) => filter.isIncluded(path!)).map(({file}) => file))]
}

async function listWord({word, lang}: Use, settings: Settings): Promise<void> {
  const {file} = await addWords(settings, [entryFor(word, lang)], lang)
  print(`Added ${word} to ${displayPath(file)}`, '')
}

export const command: Command = {
  flags: [...siteFlags, 'source', 'since', 'baseline', 'no-baseline', 'write', 'unsafe'],
  async run(args) {
    const {write = false, unsafe = false} = args.flags
    const project = await openProject(await settingsFrom(args.flags))
    const {settings} = project
    const {report, problems, allProblems, scope} = await checkWithProgress(args, project, {
      ...asApp(project),
      sourceFolders: [settings.root],
      pick: (findings) => findings.filter(isToFix)
    })
    const fixer = new Fixer({
      settings,
      scope,
      objectionOfOtherPages: objectionsOfOtherPages(pageFilesOf(args, project), allProblems)
    })
    const prompt = !write && process.stdin.isTTY && process.stdout.isTTY ? createPrompt() : undefined
    const chooser: Chooser = {
      takesUnsure: unsafe || prompt !== undefined,
      async ask(request, edit, isSure) {
        printDiff(request, fixer.editorOf(edit.file).preview(edit))
        const answer = (await prompt?.ask(request.problems[0], isSure)) ?? {replacement: request.replacement!}
        print('')
        return answer
      }
    }

    const choices: Choice[] = []
    const writes = write || prompt !== undefined
    try {
      for await (const choice of chooseEdits(requestsFor(problems), fixer, chooser)) {
        choices.push(choice)
        if (choice.status === 'listed') await listWord(choice.request.problems[0].observation, settings)
      }
    } finally {
      // A list that cannot be written must not cost the answers so far.
      prompt?.close()
      if (writes) await fixer.save(choices.flatMap((choice) => (choice.status === 'accepted' ? choice.edit : [])))
    }
    printChoices(choices, writes)
    for (const {message} of report.notices) tell(message)
    return report.notices.some(isError) ? exitCodes.fault : exitCodes.passed
  }
}
