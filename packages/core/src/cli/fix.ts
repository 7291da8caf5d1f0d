import path from 'node:path'
import {type Choice, choiceOf, chooseEdits, offersFor} from '../fix/choose-edits.ts'
import {addWords} from '../fix/edit-list.ts'
import {type FixRequest, isNearMiss, isSure, isToFix, requestsFor} from '../fix/fix-request.ts'
import type {Fixer} from '../fix/fixer.ts'
import {fixerForSite} from '../fix/site-fixer.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import type {Settings} from '../options/settings.ts'
import {whyNotOwnSlip} from '../rules/not-own-words.ts'
import {openProject, type Project} from '../run/project.ts'
import {isError} from '../site/failing.ts'
import {displayPath} from '../support/paths.ts'
import {primaryLanguage} from '../tags/match.ts'
import {languageName} from '../tags/names.ts'
import type {Use} from '../types/observation.ts'
import type {Problem} from '../types/problem.ts'
import {asApp, type Command, checkWithProgress, exitCodes, print, siteFlags, tell} from './command.ts'
import {printChoices, printOffers} from './fix-output.ts'
import {createPrompt} from './fix-prompt.ts'
import {settingsFrom} from './flag-settings.ts'
import {pageFilesOf} from './unread.ts'

async function listWord({word, lang}: Use, settings: Settings): Promise<void> {
  const {file} = await addWords(settings, [entryFor(word, lang)], lang)
  print(`Added ${word} to ${displayPath(file)}`, '')
}

/** Adds to `choices` as the answers come. */
async function askAbout(requests: FixRequest[], fixer: Fixer, settings: Settings, choices: Choice[]): Promise<void> {
  const prompt = createPrompt((offers) => printOffers(offers, fixer))
  try {
    for await (const chosen of chooseEdits(requests, fixer, prompt.ask)) {
      choices.push(...chosen)
      if (chosen[0]!.status === 'listed') await listWord(chosen[0]!.request.problems[0].observation, settings)
    }
  } finally {
    prompt.close()
  }
}

/** Why only a person can tell whether an unsure correction is wanted, if that is so. */
function whyLeftToPerson(problem: Problem, {settings, spellers}: Project): string | undefined {
  const {type, word, lang} = problem.observation
  const lenders = type === 'rejection' ? ['en', settings.defaultLanguage ?? 'en'] : []
  const lender = lenders.find(
    (tag) => primaryLanguage(tag) !== primaryLanguage(lang) && spellers.forTag(tag)?.accepts(word)
  )
  return lender ? `it is right in ${languageName(lender)}` : whyNotOwnSlip(problem)
}

/** Shows and takes the sure edits, or with `takesUnsure` the others too, and asks nobody. */
function takeUnasked(requests: FixRequest[], fixer: Fixer, project: Project, takesUnsure: boolean): Choice[] {
  const isTaken = (request: FixRequest): boolean => takesUnsure || isSure(request) || !request.replacement
  const offers = offersFor(requests.filter(isTaken), fixer).map(({request, edit}) => {
    const doubts = request.problems.map((each) => each.fix === undefined && whyLeftToPerson(each, project))
    return {request, edit: typeof edit === 'string' ? edit : doubts.find(Boolean) || edit}
  })
  for (const offer of offers.filter(({edit}) => typeof edit !== 'string')) {
    printOffers([offer], fixer)
    print('')
  }
  const unsure = requests.filter((request) => !isTaken(request)).map((request): Choice => ({request, status: 'unsure'}))
  return [...offers.map(choiceOf), ...unsure]
}

/** The pages of a site that is the project itself are its sources, however many they are. */
function withSourcesInPlace(settings: Settings, operands: string[]): Settings {
  const isInPlace = operands.some((operand) => path.resolve(operand) === settings.root)
  return isInPlace ? {...settings, source: settings.source ?? [settings.root]} : settings
}

export const command: Command = {
  flags: [...siteFlags, 'source', 'since', 'baseline', 'no-baseline', 'write', 'unsafe'],
  async run(args) {
    const {write = false, unsafe = false} = args.flags
    const isAsking = !write && process.stdin.isTTY && process.stdout.isTTY
    const settings = withSourcesInPlace(await settingsFrom(args.flags), args.operands)
    // A server's suggestion is written only by someone who has read it, so with nobody to ask there is no need of one.
    const project = await openProject(isAsking ? settings : {...settings, grammar: undefined})
    const isWanted = (each: Pick<Problem, 'rule' | 'suggestions'>): boolean =>
      isToFix(each) || (isAsking && !settings.suggestUnknown && isNearMiss(each))
    const result = await checkWithProgress(args, project, {
      ...asApp(project),
      sourceFolders: [settings.root]
    })
    const {report, problems} = result
    result.addSources(report.findings.filter(isWanted))
    const fixer = fixerForSite(result, settings, pageFilesOf(args, project))
    // What was done is the last thing to read.
    for (const {message} of report.notices) tell(message)
    const requests = requestsFor(problems, isWanted)
    const choices: Choice[] = []
    let failures = new Map<string, string>()
    try {
      if (isAsking) await askAbout(requests, fixer, settings, choices)
      else for (const choice of takeUnasked(requests, fixer, project, unsafe)) choices.push(choice)
    } finally {
      // A list that cannot be written must not cost the answers so far.
      if (write || isAsking)
        failures = await fixer.save(choices.flatMap((choice) => (choice.status === 'accepted' ? choice.edit : [])))
    }
    const isLost = (choice: Choice): boolean => choice.status === 'accepted' && failures.has(choice.edit.file)
    printChoices(
      choices.map((choice) => (isLost(choice) ? {request: choice.request, status: 'skipped'} : choice)),
      write || isAsking
    )
    for (const why of failures.values()) tell(`langspell: ${why}`)
    return failures.size > 0 || report.notices.some(isError) ? exitCodes.fault : exitCodes.passed
  }
}
