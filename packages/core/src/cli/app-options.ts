import path from 'node:path'
import type {Config} from '../options/schema.ts'
import type {Settings} from '../options/settings.ts'
import {usualComponentsIn, usualScriptsIn, usualTranslationsIn} from '../run/listing/find-source-files.ts'
import {groupBy} from '../support/collections.ts'
import {relativePath} from '../support/paths.ts'

function extensionsOf(files: string[]): string {
  const all = [...new Set(files.map((file) => path.extname(file).slice(1)))].sort()
  return all.length > 1 ? `{${all}}` : all[0]!
}

function globsFor(files: string[], folderOf: (file: string) => string): string[] | undefined {
  const globs = [...groupBy(files, folderOf)].map(
    ([folder, own]) => `${folder}${folder && '/**/'}*.${extensionsOf(own)}`
  )
  return globs.length > 0 ? globs : undefined
}

/** The globs that would have the project's translation files and components checked, where it has any. */
export function proposedOptions(settings: Settings): Pick<Config, 'translations' | 'components'> {
  const {root} = settings
  const translations = usualTranslationsIn(root, settings).map((each) => each.sitePath)
  const topFolderOf = (file: string): string => /^[^/]+(?=\/)/.exec(file)?.[0] ?? ''
  const [components, scripts] = [usualComponentsIn(root), usualScriptsIn(root)].map((files) =>
    files.map((file) => relativePath(root, file))
  ) as [string[], string[]]
  const folders = new Set(components.map(topFolderOf).filter(Boolean))
  return {
    translations: globsFor(
      translations,
      (file) => /^(?:.*\/)?(?:_?locales?|i18n|l10n|intl|lang\w*|translations?|messages)(?=\/)/.exec(file)![0]
    ),
    components: globsFor(
      [...components, ...scripts.filter((file) => folders.has(topFolderOf(file)) && !translations.includes(file))],
      topFolderOf
    )
  }
}
