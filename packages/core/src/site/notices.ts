import {packageFor} from '../languages/dictionaries/choose.ts'
import type {Dictionaries} from '../languages/dictionaries/find-dictionaries.ts'
import {whyUnusable} from '../languages/lists/list-file.ts'
import type {WordList, WordLists} from '../languages/lists/word-lists.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import type {Settings} from '../options/settings.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import {languageName, suggestTag} from '../tags/names.ts'
import type {LanguageSummary, Notice, Summary} from '../types/report.ts'
import type {Coverage, Gap} from './coverage.ts'

export function dictionaryAdvice(lang: string): string {
  const name = packageFor(lang)
  return name
    ? `Run \`npm i -D ${name}\``
    : `Add a word list or Hunspell dictionary named ${lang.toLowerCase()}.dic to \`dictionaries\``
}

function noticeOf({reason, lang = '', words, pages, file}: Gap): Notice | undefined {
  const extent = `${count(words, 'word')} ${pages === 1 ? `in ${file}` : `on ${count(pages, 'page')}, such as ${file},`} went unchecked`
  if (reason === 'no-language') {
    return {
      rule: reason,
      file,
      message: `No language is given, so ${extent}. ${/\.(?:mdx?|markdown)$/.test(file) ? 'Put `lang` in the front matter' : 'Add a lang attribute to <html>'}, or set \`defaultLanguage\` or \`pageLanguages\`.`
    }
  }
  if (reason === 'invalid-language') {
    const meant = suggestTag(lang)
    const advice = meant
      ? `Did you mean \`${meant}\`?`
      : 'Use a BCP 47 tag such as `en-GB`, or map this one in `aliases`.'
    return {rule: reason, file, message: `\`${lang}\` is not a valid language tag, so ${extent}. ${advice}`}
  }
  if (reason !== 'no-dictionary') return undefined
  return {
    rule: reason,
    lang,
    file,
    message: `There is no dictionary for ${languageName(lang)} (${lang}), so ${extent}. ${dictionaryAdvice(lang)}, or list it in \`ignoreLanguages\`.`
  }
}

/** One notice for each cause of unchecked text that the user may want to mend. */
function gapNotices(gaps: Gap[], dictionaries: Dictionaries): Notice[] {
  const faults = new Set([...dictionaries, ...gaps].flatMap(({fault}) => fault ?? []))
  return [
    ...[...faults].map((message): Notice => ({rule: 'unreadable-dictionary', message})),
    ...gaps.flatMap((gap) => noticeOf(gap) ?? [])
  ]
}

function standInNotice({lang, name, dictionaries}: LanguageSummary): Notice {
  const message = `${name} (${lang}) is checked with ${dictionaries[0]}, which is the dictionary of another region. It may lack right words, so fewer are called typos, and \`fix\` asks about more of them. ${dictionaryAdvice(lang)}.`
  return {rule: 'stand-in-dictionary', lang, message}
}

function shellNotices(shells: string[], {files}: Summary): Notice[] {
  const [file] = shells
  if (file === undefined || files?.components || files?.translations) return []
  const which = shells.length === 1 ? file : `${count(shells.length, 'page')}, such as ${file},`
  return [
    {
      rule: 'app-shell',
      file,
      message: `The text of ${which} is made by scripts, and nothing checked it. Run \`langspell init\`, which sets \`components\` and \`translations\`.`
    }
  ]
}

function nothingChecked({pages, words, unchecked, redirects, files}: Summary, others: Notice[]): Notice[] {
  if (words > 0 || others.some(({rule}) => rule === 'unchecked-pages')) return []
  const why =
    (pages === 0 && !files && others.some(({rule}) => rule === 'unreadable-page') && 'no file could be read.') ||
    (files && pages === 0 && unchecked.length === 0 && 'the named files have no text that can be checked.') ||
    (pages === 0 &&
      !files &&
      'no page was read. Check the folder, and `include` and `exclude`. Markdown is checked when its files are named.') ||
    (unchecked.length > 0 && 'all of the text was skipped.') ||
    (redirects === pages && 'every page is a redirect.') ||
    'the pages have no text. A single-page app has its text in components and translations.'
  return [{rule: 'nothing-checked', message: `Nothing was checked: ${why}`}]
}

function invalidBytesNotices([first, ...others]: {file: string; line: number}[]): Notice[] {
  if (!first) return []
  const more = others.length > 0 ? `, and in ${count(others.length, 'more page')}` : ''
  const message = `Some bytes are not valid in the page's encoding, at ${first.file}:${first.line}${more}. Readers see \ufffd there, and the words that hold them were not checked. Save the source as UTF-8.`
  return [{rule: 'invalid-bytes', file: first.file, message}]
}

/** Files that fail for one reason, as all the templates of a project in Pug do, share a notice. */
function unreadNotices(unread: Coverage['unread']): Notice[] {
  return [...groupBy(unread, ({why}) => why).values()].map((alike) => {
    const [{file, line, why}] = alike
    const others = alike.reduce((sum, {places}) => sum + places, -1)
    const more = others > 0 ? ` So did the text in ${count(others, 'more place')}.` : ''
    return {rule: 'unreadable-text', file, message: `The text at ${file}:${line} went unchecked: ${why}.${more}`}
  })
}

function guessNotices(guessed: Coverage['guessed']): Notice[] {
  return [...groupBy(guessed, ({lang}) => lang)].map(([lang, [{file}, ...others]]) => ({
    rule: 'guessed-language',
    lang,
    file,
    message: `No language is given for ${file}${others.length > 0 ? ` and ${count(others.length, 'more file')}` : ''}, so ${languageName(lang)} was assumed from the words. To be sure, set \`defaultLanguage\`, or put \`lang\` in the front matter.`
  }))
}

function baselineNotices({baseline}: Settings, summary: Summary): Notice[] {
  if (!baseline?.isNamed || summary.baseline) return []
  const message = `The baseline ${displayPath(baseline.file)} does not exist. Run \`langspell baseline\` to make it.`
  return [{rule: 'no-baseline', message}]
}

function listNotices({file, entries}: WordList): Notice[] {
  const [first, ...others] = entries.filter(whyUnusable)
  if (first === undefined) return []
  const [name, more] = [file && displayPath(file), count(others.length, 'more entry', 'more entries')]
  const message = `\`${first.slice(0, 60)}\` in ${name ?? '`words`'} cannot serve as an entry: ${whyUnusable(first)}.`
  return [{rule: 'unusable-entry', file: name, message: others.length > 0 ? `${message} Nor can ${more}.` : message}]
}

/** The notices from reading a site, and those on what went unchecked. */
export function noticesOn(
  summary: Summary,
  coverage: Coverage,
  ofReading: Notice[],
  {settings, spellers, dictionaries, lists}: ScanTools & {lists: WordLists}
): Notice[] {
  return [
    ...ofReading.toSorted((a, b) => compareText(a.message, b.message)),
    ...summary.languages.filter(({lang}) => spellers.forTag(lang)?.isStandIn).map(standInNotice),
    ...invalidBytesNotices(coverage.garbled),
    ...unreadNotices(coverage.unread),
    ...guessNotices(coverage.guessed),
    ...shellNotices(coverage.shells, summary),
    ...gapNotices(coverage.gaps, dictionaries),
    ...nothingChecked(summary, ofReading),
    ...lists.all.flatMap(listNotices),
    ...baselineNotices(settings, summary)
  ]
}
