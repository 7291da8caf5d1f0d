import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {createDocument, type Document, type SourceKind} from '../../documents/document.ts'
import {isNegation, matcher, tidyGlob} from '../../options/globs.ts'
import type {Settings} from '../../options/settings.ts'
import {neverSources, usualOutputs} from '../../site/locate/list-sources.ts'
import {
  isUnmistakable,
  languageNamed,
  languageOfDocument,
  languageOfFolder,
  languagesByPath
} from '../../sources/file-language.ts'
import {load} from '../../support/assets.ts'
import {attempt} from '../../support/errors.ts'
import {displayPath, isInside, relativePath} from '../../support/paths.ts'
import {primaryLanguage} from '../../tags/match.ts'

/** What a host or a command knows of a project whose pages may turn out to be shells. */
export interface App {
  root: string
  /** The project's own files that the build bundles. @default all of its components */
  modules?: string[]
}

const names: Record<SourceKind, RegExp> = {
  markdown: /\.(?:mdx?|markdown)$/i,
  components: /\.(?:[jt]sx|vue|svelte|astro)$/i,
  translations: /\.(?:json[c5]?|arb|ya?ml|toml|pot?|xlf|xliff|ftl|properties|[cm]?[jt]s)$/i
}
const script = /\.[cm]?[jt]s$/i
const usualComponents = '**/*.{jsx,tsx,vue,svelte}'
/** An app keeps labels and messages in plain scripts too, but not in those of others or of its tools. */
const notOfTheApp = ['**/{public,static,vendor}/**', '**/*.config.*', '**/*.min.js', '**/*.d.ts']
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

export function isMarkdownName(file: string): boolean {
  return names.markdown.test(file)
}

export function asMarkdown(file: string, settings: Settings): Document {
  const document = asDocument(file, 'markdown', settings)
  const {defaultLanguage, page} = settings
  // `about.en.md` on a site in `en-GB` is in that.
  const unlessDefault = (lang: string | undefined): string | undefined =>
    defaultLanguage && lang === primaryLanguage(defaultLanguage) ? undefined : lang
  const named = languageOfDocument(document.sitePath, page.aliases)
  return Object.assign(document, {
    siteLanguage: unlessDefault(named),
    folderLanguage: named ? undefined : unlessDefault(languageOfFolder(document.sitePath, page.aliases))
  })
}

/** Whether a file seems to hold messages under a language's name, as in `de: {` or `const de = {`. */
function hasLanguageKeys(file: string, {page}: Settings): boolean {
  const keys = (attempt(() => readFileSync(file, 'utf8')) ?? '').matchAll(
    /(?<![\w.-])([a-z]{2}(?:[-_]?[A-Z]\w+)?)["']?\s*[:=]\s*[{\r\n]/g
  )
  return [...keys].some(([, name]) => isUnmistakable(name!) && languageNamed(name!, page.aliases))
}

/** A script, and any file that nobody asked for, is a translation only if its path or its content has a language. */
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
    const mayNameItsOwn = !script.test(document.path) && (isAsked || /\.(?:pot?|xlf|xliff|arb)$/.test(document.path))
    return lang || mayNameItsOwn || hasLanguageKeys(document.path, settings)
      ? Object.assign(document, {pathLanguage: lang, family})
      : []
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

export function usualScriptsIn(root: string, excluded: string[] = []): string[] {
  return filesAt(root, ['**/*.{js,mjs,ts,mts}'], [...neverShown, ...notOfTheApp, ...excluded])
}

function componentsOf({root, modules}: App, excluded: string[]): string[] {
  if (!modules) return [...usualComponentsIn(root, excluded), ...usualScriptsIn(root, excluded)]
  const isForeign = matcher(notOfTheApp)
  const isOwnScript = (file: string): boolean =>
    script.test(file) && isInside(root, file) && !isForeign(relativePath(root, file)) && existsSync(file)
  return modules.filter((file) => names.components.test(file) || /\.mdx$/.test(file) || isOwnScript(file))
}

/** Source files to check, and how many others were named with them. */
export interface SourceFileList {
  documents: Document[]
  skipped: number
}

/** The translations and components that the options name. For an app, an option that is not set means the usual ones. */
export function findSourceFiles(settings: Settings, outputFolders: string[], app?: App): SourceFileList {
  const {translations, components} = settings
  const outputsFrom = (root: string): string[] =>
    outputFolders.map((folder) => relativePath(root, folder)).filter((folder) => !folder.startsWith('.'))
  const namedTranslations = matching(translations ?? [], settings, [])
  const namedComponents = matching(components ?? [], settings, outputsFrom(settings.root))
  const messageFiles =
    app && !translations
      ? usualTranslationsIn(app.root, settings, outputsFrom(app.root), app.modules)
      : asTranslations(namedTranslations, settings, true)
  const taken = new Set(messageFiles.map((document) => path.resolve(document.path)))
  const componentFiles = (
    app && !components
      ? componentsOf(app, outputsFrom(app.root))
      : namedComponents.filter((file) => names.components.test(file) || script.test(file) || /\.mdx$/.test(file))
  ).filter((file) => !taken.has(file))
  for (const file of componentFiles) taken.add(file)
  return {
    documents: [...messageFiles, ...componentFiles.map((file) => asDocument(file, 'components', settings))],
    skipped: new Set([...namedTranslations, ...namedComponents].filter((file) => !taken.has(file))).size
  }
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
      ? findSourceFiles({...settings, components: []}, []).documents
      : usualTranslationsIn(root, settings)
    : []
  const named = new Set(files.map(displayPath))
  for (const each of family) each.isBackground = !named.has(each.path)
  return [
    ...(family.some(({isBackground}) => !isBackground) ? family : []),
    ...files.flatMap((file) => {
      if (names.markdown.test(file)) return asMarkdown(file, settings)
      // A script is one only if the option says so.
      const mayBeComponent = names.components.test(file) || (components && script.test(file))
      return mayBeComponent && isComponent(relativePath(root, file)) ? asDocument(file, 'components', settings) : []
    })
  ]
}

export function isTranslationFile(file: string, settings: Settings): boolean {
  const isNamed = matcher(settings.translations ?? [usualTranslations])(relativePath(settings.root, file))
  return isNamed && asTranslations([file], settings, true).length > 0
}
