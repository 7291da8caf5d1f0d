import {isNegation, matcher} from '../options/globs.ts'
import type {Config} from '../options/schema.ts'
import type {Settings} from '../options/settings.ts'
import {isMarkdownName} from '../run/listing/find-source-files.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {lazy} from '../support/lazy.ts'
import {relativePath} from '../support/paths.ts'
import {proposedOptions} from './app-options.ts'
import type {CspellWords} from './cspell-config.ts'
import {localesOfFolders, localesOfHost} from './locales/find-locales.ts'
import {globsOf} from './locales/locales.ts'
import {languageOfProject} from './site-language.ts'

export interface Proposal {
  config: Config
  /** A sentence on each thing that is turned on or left out. */
  remarks: string[]
}

/** The options that a project's files, its host's config and its cspell config call for. */
export async function proposedConfig(settings: Settings, cspell: CspellWords | undefined): Promise<Proposal> {
  const {root} = settings
  const ofHost = await localesOfHost(root)
  const defaultLanguage = ofHost?.defaultLanguage ?? languageOfProject(root)
  const locales = ofHost ?? localesOfFolders(settings, defaultLanguage)
  const sources = lazy(() =>
    listSources({folders: [root], excluded: []})
      .filter(isMarkdownName)
      .map((file) => relativePath(root, file))
  )
  // A glob that matches nothing would bring a notice in every run.
  const isUsed = (glob: string): boolean => isNegation(glob) || sources().some(matcher([glob]))
  const pageLanguages = [...globsOf(locales), ...Object.entries(cspell?.pageLanguages ?? {})].filter(([glob]) =>
    isUsed(glob)
  )
  const exclude = cspell?.exclude.filter(isUsed) ?? []
  const unused = [...(cspell?.exclude ?? []), ...Object.keys(cspell?.pageLanguages ?? {})].filter(
    (glob) => !isUsed(glob)
  )
  const config = {
    defaultLanguage,
    pageLanguages: pageLanguages.length > 0 ? Object.fromEntries(pageLanguages) : undefined,
    ...proposedOptions(settings),
    exclude: exclude.length > 0 ? exclude : undefined,
    ignorePatterns: cspell?.ignorePatterns.length ? cspell.ignorePatterns : undefined
  }
  const remarks = [
    locales.locales.length > 0 && `The languages are from ${locales.origin}.`,
    config.translations && '`translations` has those files checked in every build, each in its own language.',
    config.components && '`components` has the text of those files checked in every build.',
    config.exclude && `\`exclude\` is from ${cspell!.file}. It leaves out pages and files whose own paths match.`,
    config.ignorePatterns && `\`ignorePatterns\` is from ${cspell!.file}. It applies to the text that readers see.`,
    unused.length > 0 && `Not imported, as they match no Markdown file: ${unused.join(', ')}`
  ]
  return {config, remarks: remarks.filter((remark) => typeof remark === 'string')}
}
