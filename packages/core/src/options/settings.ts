import {existsSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {attempt} from '../support/errors.ts'
import {ancestorsOf, displayPath} from '../support/paths.ts'
import {findConfigFile, readConfigFile} from './config-file.ts'
import {compilePattern} from './patterns.ts'
import {type ResolvedPlugin, resolvePlugin} from './plugin-modules.ts'
import {packageFolder, projectFolders} from './project-folders.ts'
import {isWhollyOff, type RuleLevels} from './rule-levels.ts'
import type {Config, FailOn, Format, Options, ShouldCheck} from './schema.ts'
import {splitOptions, validateLayers} from './validate.ts'

/** The options that decide what one page yields. They are part of its cache key, and are sent to workers. */
export interface PageSettings {
  ignoreLanguages: string[]
  aliases: Record<string, string>
  english?: string
  engine: NonNullable<Config['engine']>
  forbid: Record<string, string>
  check: Required<NonNullable<Config['check']>>
  ignoreSelectors: string[]
  checkSelectors: string[]
  ignorePatterns: RegExp[]
  shouldCheck?: ShouldCheck
  rehypePlugins: ResolvedPlugin[]
  rules: RuleLevels
  /** Keep the words of text that goes unchecked for its language, for the commands that edit lists and the baseline. */
  keepUncheckedWords?: boolean
  /** Keep what looks like a translation's key. */
  findsKeys?: boolean
  /** Keep each paragraph whole, for a grammar server. */
  keepsParagraphs?: boolean
}

/** `server` has no slash at its end, and no part of the API's own path. */
export type GrammarSettings = Required<NonNullable<Config['grammar']>>

export interface ReporterChoice {
  format: Format
  file?: string
}

/** Options after validation, with defaults filled in and paths made absolute. */
export interface Settings {
  /** Where relative paths start. */
  root: string
  /** The project's folder, which may be above `root`. */
  home: string
  configFile?: string
  page: PageSettings
  defaultLanguage?: string
  pageLanguages: [glob: string, tag: string][]
  dictionaries: string[]
  correctionsDir: string
  /** The folder of the lists that all the packages of a workspace share, unless that is `correctionsDir`. */
  workspaceLists?: string
  words: string[]
  include?: string[]
  exclude: string[]
  /** The user's own globs of pages, each with its option. Hosts add to `pageLanguages`. */
  pageGlobs: [option: string, glob: string][]
  /** Missing when only an app is to have them checked. */
  translations?: string[]
  components?: string[]
  since?: string
  crawl: Required<NonNullable<Config['crawl']>>
  /** Missing unless a server is named. */
  grammar?: GrammarSettings
  baseline?: {file: string; isNamed: boolean}
  cache?: string
  failOn?: FailOn
  /** Missing when the host is to choose. */
  source?: string[]
  showUnknown: boolean
  showAll: boolean
  suggestUnknown: boolean
  reporters: ReporterChoice[]
  overlay: boolean
  allowedOrigins: string[]
  workers: number | 'auto'
}

/** Whether the options hold functions or the like, which no key can stand for and no other thread can be sent. */
export function hasFunctions({
  shouldCheck,
  rehypePlugins = []
}: {
  shouldCheck?: unknown
  rehypePlugins?: unknown
}): boolean {
  const asJson = attempt(() => JSON.parse(JSON.stringify(rehypePlugins)))
  return shouldCheck !== undefined || !isDeepStrictEqual(rehypePlugins, asJson)
}

const pathOptions = [
  'dictionaries',
  'correctionsDir',
  'baseline',
  'cache',
  'source',
  'translations',
  'components'
] as const
const defaultLists = '.spelling'
const defaultBaseline = 'langspell-baseline.txt'

function defined<Values extends object>(values: Values | undefined): Partial<Values> {
  return Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as Partial<Values>
}

/** Where the lists, the baseline and the cache are when no option names them. */
function usualPlaces(root: string, hasOwnConfig: boolean): {home: string; lists: string; shared?: string} {
  const top = hasOwnConfig ? root : packageFolder(root)
  const isHome = (folder: string): boolean =>
    [defaultLists, defaultBaseline].some((name) => existsSync(path.join(folder, name)))
  const home = ancestorsOf(root).find((folder) => folder === top || isHome(folder))!
  const {workspace} = projectFolders(root)
  const [own, shared] = [home, workspace ?? home].map((folder) => path.join(folder, defaultLists)) as [string, string]
  return {home, lists: existsSync(own) || !existsSync(shared) ? own : shared, shared: workspace && shared}
}

/** A workspace's config, with its paths starting where it is. */
function withPathsFrom(folder: string, config: Config): Config {
  const at = (file: unknown): unknown =>
    typeof file === 'string' ? resolvePath(folder, file) : Array.isArray(file) ? file.map(at) : file
  return {...config, ...defined(Object.fromEntries(pathOptions.map((name) => [name, at(config[name])])))}
}

/** A config written on Windows must work on the build server too. */
function resolvePath(folder: string, file: string): string {
  return path.resolve(folder, file.trim().replaceAll('\\', '/'))
}

function listOf(value: string | string[] | false | undefined): string[] | undefined {
  return value === undefined ? undefined : [value || []].flat()
}

function grammarSettings({
  server,
  disable = [],
  enable = [],
  timeout = 45
}: Config['grammar'] = {}): GrammarSettings | undefined {
  if (server === undefined) return undefined
  return {server: new URL(server).href.replace(/(?:\/v2(?:\/check)?)?\/*$/, ''), disable, enable, timeout}
}

function withDefaults(config: Config, root: string, hasOwnConfig: boolean, rehypePlugins: ResolvedPlugin[]): Settings {
  const {home, lists, shared} = usualPlaces(root, hasOwnConfig)
  const at = (file: string): string => resolvePath(root, file)
  const correctionsDir = config.correctionsDir ? at(config.correctionsDir) : lists
  const switchable = (value: string | boolean | undefined, usual: string): string | undefined =>
    value === false ? undefined : typeof value === 'string' ? at(value) : path.join(home, usual)
  const baseline = switchable(config.baseline, defaultBaseline)
  const rules = config.rules ?? {}
  const grammar = isWhollyOff('grammar', rules) ? undefined : grammarSettings(config.grammar)
  return {
    root,
    home,
    page: {
      ignoreLanguages: config.ignoreLanguages ?? [],
      aliases: config.aliases ?? {},
      english: config.english,
      engine: config.engine ?? 'auto',
      forbid: config.forbid ?? {},
      check: {upperCase: false, withDigits: false, mixedCase: false, attributes: false, context: true, ...config.check},
      ignoreSelectors: config.ignoreSelectors ?? [],
      checkSelectors: config.checkSelectors ?? [],
      ignorePatterns: (config.ignorePatterns ?? []).map(compilePattern),
      shouldCheck: config.shouldCheck,
      rehypePlugins,
      rules,
      findsKeys: Boolean(config.translations),
      keepsParagraphs: grammar && true
    },
    defaultLanguage: config.defaultLanguage,
    pageLanguages: Object.entries(config.pageLanguages ?? {}),
    dictionaries: (config.dictionaries ?? []).map(at),
    correctionsDir,
    workspaceLists: shared === correctionsDir ? undefined : shared,
    words: config.words ?? [],
    include: config.include,
    exclude: config.exclude ?? [],
    pageGlobs: Object.entries({
      include: config.include,
      exclude: config.exclude,
      pageLanguages: Object.keys(config.pageLanguages ?? {})
    }).flatMap(([option, globs = []]) => globs.map((glob): [string, string] => [option, glob])),
    translations: listOf(config.translations),
    components: listOf(config.components),
    since: config.since,
    crawl: {maxPages: 2000, maxSeconds: 600, timeout: 30, ...defined(config.crawl)},
    grammar,
    baseline: baseline ? {file: baseline, isNamed: typeof config.baseline === 'string'} : undefined,
    cache: switchable(config.cache, 'node_modules/.cache/langspell'),
    failOn: config.failOn,
    source: listOf(config.source)?.map(at),
    showUnknown: config.showUnknown ?? false,
    showAll: config.showAll ?? false,
    suggestUnknown: config.suggestUnknown ?? false,
    reporters: (config.reporters ?? ['text']).map((choice) =>
      typeof choice === 'string' ? {format: choice} : {format: choice.format, file: choice.file && at(choice.file)}
    ),
    overlay: config.overlay ?? true,
    allowedOrigins: (config.allowedOrigins ?? []).map((address) => new URL(address).origin),
    workers: config.workers ?? 'auto'
  }
}

/** Reads the config file that applies in a folder, lays inline options over it, and refuses any fault. */
export async function loadSettings(
  options: Options = {},
  folder = process.cwd(),
  origin = 'the options given to langspell'
): Promise<Settings> {
  const {config, inline} = splitOptions(options)
  const configFile =
    config === undefined ? findConfigFile(path.resolve(folder)) : config ? path.resolve(folder, config) : undefined
  const stored = (configFile ? await readConfigFile(configFile) : {}) as Config
  validateLayers([
    {origin: displayPath(configFile ?? folder), values: stored},
    {origin, values: inline}
  ])
  const isInherited =
    config === undefined &&
    configFile !== undefined &&
    path.dirname(configFile) === projectFolders(path.resolve(folder)).workspace
  const hasOwnConfig = configFile !== undefined && !isInherited
  const merged = {
    ...(isInherited ? withPathsFrom(path.dirname(configFile), stored) : stored),
    ...defined(inline),
    check: {...defined(stored.check), ...defined(inline.check)},
    grammar: {...defined(stored.grammar), ...defined(inline.grammar)},
    rules: {...defined(stored.rules), ...defined(inline.rules)}
  }
  const root = hasOwnConfig ? path.dirname(configFile) : path.resolve(folder)
  const pluginFolder = configFile && !inline.rehypePlugins ? path.dirname(configFile) : root
  const plugins = await Promise.all((merged.rehypePlugins ?? []).map((each) => resolvePlugin(each, pluginFolder)))
  return {...withDefaults(merged, root, hasOwnConfig, plugins), configFile}
}
