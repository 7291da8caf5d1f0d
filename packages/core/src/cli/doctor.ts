import type {WordList} from '../languages/lists/word-lists.ts'
import {table} from '../report/formats/terminal.ts'
import {openProject, type Project} from '../run/project.ts'
import {isError} from '../site/failing.ts'
import {dictionaryAdvice} from '../site/notices.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import {fallbackChain} from '../tags/match.ts'
import {languageName} from '../tags/names.ts'
import {type Command, checkWithProgress, exitCodes, print, siteFlags} from './command.ts'
import {tryGrammar} from './doctor-grammar.ts'
import {settingsFrom} from './flag-settings.ts'

function listName({file, entries}: WordList): string {
  return `${file ? displayPath(file) : '`words`'} (${count(entries.length, 'entry', 'entries')})`
}

function languageRows(lang: string, isIgnored: boolean, {spellers, lists}: Project): string[][] {
  const rows = [['Fallback chain', fallbackChain(lang).join(' → ')]]
  if (isIgnored) return [...rows, ['Dictionary', 'none needed: it is in ignoreLanguages']]
  const speller = spellers.forTag(lang)
  const sources = speller?.sources ?? []
  const missing = speller
    ? (speller.fault() ?? (speller.isStandIn && `a closer dictionary. ${dictionaryAdvice(lang)}.`))
    : `a dictionary. ${dictionaryAdvice(lang)}.`
  return [
    ...rows,
    ['Dictionary', sources.map(({name, origin}) => `${name} (${origin})`).join(', ') || 'none'],
    ['Engine', speller ? (sources.some(({aff}) => aff) ? speller.engine : 'plain list') : 'none'],
    ['Lists', lists.forTag(lang).map(listName).join(', ') || 'none'],
    ...(missing ? [['Missing', missing]] : [])
  ]
}

export const command: Command = {
  flags: siteFlags,
  async run(args) {
    const {flags} = args
    const settings = await settingsFrom(flags)
    const project = await openProject({...settings, source: [], since: undefined, grammar: undefined})
    const {summary, notices} = (await checkWithProgress(args, project)).report
    print(`Config: ${settings.configFile ? displayPath(settings.configFile) : 'none'}`)
    const grammar = settings.grammar && (await tryGrammar(settings.grammar))
    if (grammar) print(grammar.line)

    const gaps = summary.unchecked.filter(({reason}) =>
      /^(?:no-dictionary|unreadable-dictionary|ignored-language)$/.test(reason)
    )
    const languages = [...summary.languages, ...gaps].map((each) => ({...each, lang: each.lang!}))
    for (const language of languages) {
      const {lang, words, pages} = language
      const isIgnored = 'reason' in language && language.reason === 'ignored-language'
      const rows = languageRows(lang, isIgnored, project)
      if (grammar?.describe && !isIgnored) rows.push(['Grammar', grammar.describe(lang)])
      print(
        '',
        `${languageName(lang)} (${lang}): ${count(words, 'word')} on ${count(pages, 'page')}`,
        ...table(rows).map((row) => `  ${row}`)
      )
    }

    const inUse = new Set(languages.flatMap(({lang}) => project.lists.forTag(lang)))
    const remarks = [
      ...(summary.pages === 0 && args.operands.length === 0
        ? ['No built pages were found. Build the site, and run `langspell doctor` again to see their languages.']
        : []),
      ...notices
        .filter(({rule}) => rule !== 'no-dictionary' && rule !== 'stand-in-dictionary')
        .map(({message}) => message),
      ...project.lists.all.flatMap((list) =>
        list.tag && !inUse.has(list)
          ? `${listName(list)} is for the language ${list.tag}, which no page has. To use it for every language, give it a name that is no language tag.`
          : []
      )
    ]
    if (remarks.length > 0) print('', ...remarks)
    return notices.some(isError) || grammar?.hasFailed ? exitCodes.fault : exitCodes.passed
  }
}
