import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {guessLanguage} from '../../languages/guess-language.ts'
import {isHugoSite} from '../../options/project-folders.ts'
import type {Settings} from '../../options/settings.ts'
import {isMarkdownName} from '../../run/listing/find-source-files.ts'
import {listSources} from '../../site/locate/list-sources.ts'
import {SourceFiles} from '../../site/locate/source-files.ts'
import {languagesByPath} from '../../sources/file-language.ts'
import {groupBy} from '../../support/collections.ts'
import {attempt} from '../../support/errors.ts'
import {relativePath} from '../../support/paths.ts'
import {tagOfLocale} from '../../tags/locale.ts'
import {primaryLanguage} from '../../tags/match.ts'
import {globsOf, type Locales} from './locales.ts'
import {localesOfScript} from './script-config.ts'

const configFiles = ['astro.config', 'docusaurus.config']
  .concat(
    ['.', 'docs'].flatMap((folder) => ['config', 'config/index'].map((name) => path.join(folder, '.vitepress', name)))
  )
  .flatMap((stem) => ['mjs', 'js', 'ts', 'mts', 'cjs'].map((extension) => `${stem}.${extension}`))

async function readHostConfig(root: string): Promise<Locales | undefined> {
  const file = configFiles.find((name) => existsSync(path.join(root, name)))
  if (file) {
    const text = attempt(() => readFileSync(path.join(root, file), 'utf8'))
    const found = text?.includes('locales') ? attempt(() => localesOfScript(text)) : undefined
    return found && {...found, origin: file}
  }
  if (!isHugoSite(root)) return undefined
  const {localesOfHugo} = await import('./hugo-config.ts')
  // A config that cannot be read is for Hugo to report.
  return localesOfHugo(root).then(
    (found) => ({...found, origin: "Hugo's config"}),
    () => undefined
  )
}

/** The locales that the config of a project's host names. */
export async function localesOfHost(root: string): Promise<Locales | undefined> {
  const found = await readHostConfig(root)
  if (!found) return undefined
  const locales = found.locales.flatMap((each) => {
    const tag = tagOfLocale(each.tag)
    return tag ? {...each, tag} : []
  })
  return {...found, defaultLanguage: found.defaultLanguage && tagOfLocale(found.defaultLanguage), locales}
}

/** The folders of Markdown that are named for a language, unless their words are in the site's main one. */
export function localesOfFolders({root, page}: Settings, mainLanguage: string | undefined): Locales {
  const files = listSources({folders: [root], excluded: []}).filter(isMarkdownName)
  const names = files.map((file) => relativePath(root, file))
  const inFolders = languagesByPath(names, page.aliases).flatMap((found, index) => {
    const folder = found && names[index]!.split('/')[found.family.split('/').indexOf('*')]
    return folder ? {folder, tag: found.lang, file: files[index]!} : []
  })
  const locales = [...groupBy(inFolders, ({folder}) => folder).values()].flatMap((own) => {
    const [{folder, tag}] = own
    const guesses = new SourceFiles().read(own.slice(0, 10).map(({file}) => file)).map(({text}) => guessLanguage(text))
    const isMain = guesses.every((guess) => guess !== undefined && guess === primaryLanguage(mainLanguage ?? 'en'))
    return isMain ? [] : {folder, tag}
  })
  return {origin: 'the names of its folders', locales}
}

/** The settings with the host's locales after the user's own, so that the command knows what a build does. */
export async function withHostLocales(settings: Settings): Promise<Settings> {
  const found = await localesOfHost(settings.root)
  if (!found) return settings
  const homePages = found.locales.map(({folder, tag}): [string, string] => [`${folder}.html`, tag])
  return {
    ...settings,
    defaultLanguage: settings.defaultLanguage ?? found.defaultLanguage,
    pageLanguages: [...settings.pageLanguages, ...globsOf(found), ...homePages]
  }
}
