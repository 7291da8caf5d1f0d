import path from 'node:path'
import {createDocument, type Document, type SourceKind} from '../../documents/document.ts'
import {isNegation, matcher, tidyGlob} from '../../options/globs.ts'
import type {Settings} from '../../options/settings.ts'
import {neverSources, usualOutputs} from '../../site/locate/list-sources.ts'
import {languagesByPath} from '../../sources/file-language.ts'
import {load} from '../../support/assets.ts'
import {displayPath, isInside, relativePath} from '../../support/paths.ts'

/** What a host or a command knows of a project whose pages may turn out to be shells. */
export interface App {
  root: string
  /** The project's own files that the build bundles. @default all of its components */
  modules?: string[]
}

const names: Record<SourceKind, RegExp> = {
  markdown: /\.(?:mdx?|markdown)$/i,
  components: /\.(?:[jt]sx|vue|svelte|astro)$/i,
  translations: /\.(?:json[c5]?|arb|ya?ml|toml|po|ftl|properties|[cm]?[jt]s)$/i
}
const script = /\.[cm]?[jt]s$/i
const usualComponents = '**/*.{jsx,tsx,vue,svelte}'
const usualTranslations =
  '**/{locale,locales,_locales,i18n,l10n,intl,lang,langs,languages,translation,translations,messages}/**'
const neverShown = [...neverSources, usualOutputs, '**/*.stories.*', '**/{__tests__,__mocks__,test,tests,e2e}']

function filesAt(root: string, globs: string[], ignore: string[]): string[] {
  if (globs.length === 0) return []
  const {globSync} = load<typeof import('tinyglobby')>('tinyglobby')
  return globSync(globs, {cwd: root, ignore, absolute: true})
    .map((file) => path.resolve(file))
    .sort()
}

function asDocument(file: string, kind: SourceKind, {root}: Settings): Document {
  return createDocument({kind, path: displayPath(file), sitePath: relativePath(root, file)})
}

/** A script among translations is one only if its path has a language. So is any file that nobody asked for. */
function asTranslations(files: string[], settings: Settings, isAsked: boolean): Document[] {
  const documents = files
    .filter((file) => names.translations.test(file))
    .map((file) => asDocument(file, 'translations', settings))
  const languages = languagesByPath(
    documents.map((each) => each.sitePath),
    settings.page.aliases
  )
  return documents.flatMap((document, index) => {
    const {lang, family} = languages[index] ?? {family: document.sitePath.replace(/[._-]?\w*\.\w+$/, '')}
    const mayNameItsOwn = !script.test(document.path) && (isAsked || /\.po$/.test(document.path))
    return lang || mayNameItsOwn ? Object.assign(document, {pathLanguage: lang, family}) : []
  })
}

function matching(globs: string[], {root}: Settings, excluded: string[]): string[] {
  const tidy = globs.map((glob) => (path.isAbsolute(glob) ? tidyGlob(relativePath(root, glob)) : tidyGlob(glob)))
  const isInPackage = tidy.some((glob) => glob.includes('node_modules'))
  return filesAt(root, tidy, [
    ...(isInPackage ? [] : ['**/node_modules']),
    '**/*.{test,spec}.*',
    '**/*.d.ts',
    ...excluded
  ])
}

/** The translation files in the usual folders, and such among the modules that a build bundles. */
export function usualTranslationsIn(
  root: string,
  settings: Settings,
  excluded: string[] = [],
  modules: string[] = []
): Document[] {
  // An app's root is often a folder of the project's, and it imports its translations from beside that.
  const isUsual = matcher([usualTranslations])
  const outside = modules.filter(
    (file) => !isInside(root, file) && isUsual(relativePath(root, file).replaceAll('../', ''))
  )
  return asTranslations(
    [...filesAt(root, [usualTranslations], [...neverShown, ...excluded]), ...outside],
    settings,
    false
  )
}

export function usualComponentsIn(root: string, excluded: string[] = []): string[] {
  return filesAt(root, [usualComponents], [...neverShown, ...excluded])
}

/** The translations and components that the options name. For an app, an option that is not set means the usual ones. */
export function findSourceFiles(settings: Settings, outputFolders: string[], app?: App): Document[] {
  const {translations, components} = settings
  const outputsFrom = (root: string): string[] =>
    outputFolders.map((folder) => relativePath(root, folder)).filter((folder) => !folder.startsWith('.'))
  const componentFiles = components
    ? matching(components, settings, outputsFrom(settings.root)).filter(
        (file) => names.components.test(file) || /\.m?js$/.test(file)
      )
    : ((app &&
        (app.modules?.filter((file) => names.components.test(file) || /\.mdx$/.test(file)) ??
          usualComponentsIn(app.root, outputsFrom(app.root)))) ??
      [])
  return [
    ...(translations
      ? asTranslations(matching(translations, settings, []), settings, true)
      : app
        ? usualTranslationsIn(app.root, settings, outputsFrom(app.root), app.modules)
        : []),
    ...componentFiles.map((file) => asDocument(file, 'components', settings))
  ]
}

/** The globs of `translations` and `components` that lead to no file that can be read as such. */
export function unmatchedSourceGlobs(settings: Settings): [option: string, glob: string][] {
  return (['translations', 'components'] as const).flatMap((option) =>
    (settings[option] ?? [])
      .filter(
        (glob) =>
          !isNegation(glob) &&
          !matching([glob], settings, []).some((file) => names[option].test(file) || script.test(file))
      )
      .map((glob): [string, string] => [option, glob])
  )
}

/** Those of some named files that can be checked, and behind them the other translations, to compare them with. */
export function namedSourceFiles(files: string[], settings: Settings): Document[] {
  const {root, translations, components} = settings
  const isComponent = components ? matcher(components) : () => true
  const family = files.some((file) => names.translations.test(file))
    ? translations
      ? findSourceFiles({...settings, components: []}, [])
      : usualTranslationsIn(root, settings)
    : []
  const named = new Set(files.map(displayPath))
  for (const each of family) each.isBackground = !named.has(each.path)
  return [
    ...(family.some(({isBackground}) => !isBackground) ? family : []),
    ...files.flatMap((file) => {
      if (names.markdown.test(file)) return asDocument(file, 'markdown', settings)
      return names.components.test(file) && isComponent(relativePath(root, file))
        ? asDocument(file, 'components', settings)
        : []
    })
  ]
}

export function isTranslationFile(file: string, {root, translations}: Settings): boolean {
  return names.translations.test(file) && matcher(translations ?? [usualTranslations])(relativePath(root, file))
}
