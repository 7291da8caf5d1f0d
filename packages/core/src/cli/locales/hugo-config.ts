import {readFileSync} from 'node:fs'
import path from 'node:path'
import {globSync} from 'tinyglobby'
import {isRecord} from '../../options/shape-faults.ts'
import {tagOfLocale} from '../../tags/locale.ts'
import {readDataFile} from '../data-file.ts'
import type {Locale, Locales} from './locales.ts'

type Table = Record<string, unknown>

/** Hugo takes its keys in any case. */
function tableOf(value: unknown): Table {
  return Object.fromEntries(
    Object.entries(isRecord(value) ? value : {}).map(([key, each]) => [key.toLowerCase(), each])
  )
}

/** The config is one file, or a folder with a file for each section and language, such as `languages.de.toml`. */
async function readConfig(root: string): Promise<{config: Table; languages: Table}> {
  const globs = ['{hugo,config}', 'config/_default/{hugo,config,languages,languages.*}']
  const [config, languages]: [Table, Table] = [{}, {}]
  for (const file of globSync(
    globs.map((glob) => `${glob}.{toml,yaml,yml,json}`),
    {cwd: root}
  ).sort()) {
    const data = await readDataFile(path.join(root, file))
    const [section, language] = path.basename(file).split('.').slice(0, -1)
    if (section !== 'languages') Object.assign(config, tableOf(data))
    else Object.assign(languages, language ? {[language]: data} : data)
  }
  return {config, languages: Object.assign({}, config.languages, languages)}
}

/** A layout marks its pages with a language's key, such as `de`, or with its code, such as `de-DE`. */
function layoutsUseCodes(root: string): boolean {
  return globSync(['layouts/**/*.html', 'themes/*/layouts/**/*.html'], {cwd: root, absolute: true}).some((file) =>
    /<html[^<]*?\slang=[^\n]*(?:LanguageCode|Locale)/.test(readFileSync(file, 'utf8'))
  )
}

export async function localesOfHugo(root: string): Promise<Omit<Locales, 'origin'>> {
  const {config, languages} = await readConfig(root)
  const usesCodes = layoutsUseCodes(root)
  const all = Object.entries(languages).map(([key, value]): Locale => {
    const {locale, languagecode, contentdir} = tableOf(value)
    // Hugo writes the folder in lower case, and takes `index.pt-BR.md` as well as `index.pt-br.md`.
    const folder = key.toLowerCase()
    const spellings = [folder, key, tagOfLocale(key) ?? key].filter((each) => each.toLowerCase() === folder)
    const sources =
      typeof contentdir === 'string' ? [path.basename(contentdir)] : spellings.map((each) => `*.${each}.md`)
    return {folder, tag: String((usesCodes && (locale ?? languagecode)) || folder), sources}
  })
  const main = all.find(({folder}) => folder === String(config.defaultcontentlanguage ?? 'en').toLowerCase())
  return {defaultLanguage: main?.tag, locales: all.filter((each) => each !== main)}
}
