import {packageFor} from '../languages/dictionaries/choose.ts'
import {languageName, suggestTag} from '../languages/tags/names.ts'
import type {Gap} from './coverage.ts'
import type {Notice, Summary} from './report.ts'
import {count} from './wording.ts'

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
      message: `No language is given, so ${extent}. Add a lang attribute to <html>, or set \`defaultLanguage\` or \`pageLanguages\`.`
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
export function gapNotices(gaps: Gap[], dictionaryFaults: string[]): Notice[] {
  const faults = new Set([...dictionaryFaults, ...gaps.flatMap(({fault}) => fault ?? [])])
  return [
    ...[...faults].map((message): Notice => ({rule: 'unreadable-dictionary', message})),
    ...gaps.flatMap((gap) => noticeOf(gap) ?? [])
  ]
}

export function nothingChecked({pages, words, unchecked, redirects}: Summary): Notice[] {
  if (words > 0) return []
  const why =
    (pages === 0 && 'no page was read. Check the folder, and `include` and `exclude`.') ||
    (unchecked.length > 0 && 'all of the text was skipped.') ||
    (redirects === pages && 'every page is a redirect.') ||
    'the pages have no text. A single-page app renders its text in the browser, where the dev overlay checks it.'
  return [{rule: 'nothing-checked', message: `Nothing was checked: ${why}`}]
}
