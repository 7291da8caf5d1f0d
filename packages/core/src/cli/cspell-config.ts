import {existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {entriesOf, readListFile} from '../languages/lists/list-file.ts'
import {compilePattern} from '../options/patterns.ts'
import {decodeText} from '../support/encoding.ts'
import {attempt, causeOf} from '../support/errors.ts'
import {displayPath} from '../support/paths.ts'
import {tagOfLocale} from '../tags/locale.ts'
import {readDataFile} from './data-file.ts'

/** What can be taken over from a cspell config. */
export interface CspellWords {
  file: string
  words: string[]
  forbid: Record<string, string>
  ignorePatterns: string[]
  exclude: string[]
  pageLanguages: Record<string, string>
  /** What could not be taken over, and why. */
  skipped: string[]
}

interface CspellConfig {
  import?: string | string[]
  words?: string[]
  userWords?: string[]
  ignoreWords?: string[]
  flagWords?: string[]
  dictionaries?: string[]
  dictionaryDefinitions?: (CspellConfig & {name?: string; path?: string})[]
  ignoreRegExpList?: (string | RegExp)[]
  includeRegExpList?: unknown[]
  patterns?: {name: string; pattern: string | RegExp | (string | RegExp)[]}[]
  ignorePaths?: string[]
  language?: string
  enabled?: boolean
  overrides?: (CspellConfig & {filename?: string | string[]})[]
  languageSettings?: CspellConfig[]
}

const configName = /^\.?cspell(?:\.config)?\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/i

async function readConfig(file: string): Promise<CspellConfig> {
  const config = (await readDataFile(file)) as (CspellConfig & {cspell?: CspellConfig}) | null
  return (path.basename(file) === 'package.json' ? config?.cspell : config) ?? {}
}

/** To cspell, a glob without a slash matches at any depth. */
function asGlob(glob: string): string {
  return /\/./.test(glob) ? glob : glob.replace(/^!?/, '$&**/')
}

/** An entry is a pattern, or the name of one that the config or cspell defines. */
function addPatterns({ignoreRegExpList = [], patterns = []}: CspellConfig, found: CspellWords): void {
  for (const entry of ignoreRegExpList.flatMap((each) => patterns.find(({name}) => name === each)?.pattern ?? each)) {
    const text = String(entry)
    const pattern = text.startsWith('/') ? text : `/${text}/gim`
    if (/^[A-Z][A-Za-z\d]*$|^(?:href|string)$/.test(text))
      found.skipped.push(`${text} in ignoreRegExpList is one of cspell's own patterns`)
    else if (attempt(() => compilePattern(pattern))) found.ignorePatterns.push(pattern)
    else found.skipped.push(`${text} in ignoreRegExpList is not a regular expression of JavaScript`)
  }
}

function addOverrides({overrides = []}: CspellConfig, found: CspellWords): void {
  for (const {filename = [], language, enabled, ...rest} of overrides) {
    const globs = [filename].flat().map(asGlob)
    const tag = language && tagOfLocale(language.split(',')[0]!.trim())
    if (enabled === false) found.exclude.push(...globs)
    else if (tag) for (const glob of globs) found.pageLanguages[glob] = tag
    const left = Object.keys(rest).filter((name) => !/words$|^dictionar/i.test(name))
    if (left.length > 0) found.skipped.push(`${left.join(', ')} in the override for ${globs.join(', ')}`)
  }
}

/** The settings of a whole config. Those of a part hold for some files only, which our options cannot say. */
async function gatherFile(file: string, found: CspellWords, seen: Set<string>): Promise<void> {
  const config = await readConfig(file)
  addPatterns(config, found)
  found.exclude.push(...(config.ignorePaths ?? []).map(asGlob))
  addOverrides(config, found)
  if (config.includeRegExpList) found.skipped.push('includeRegExpList, which langspell has no option for')
  if (config.languageSettings?.some((each) => each.ignoreRegExpList))
    found.skipped.push('ignoreRegExpList in languageSettings')
  await gather(config, file, found, seen.add(file))
}

function addEntry(entry: string, isForbidden: boolean, found: CspellWords): void {
  const [word = '', replacements = ''] = String(entry)
    .replace(/^[!~]+/, '')
    .split(/->|:(.*)/s)
    .filter((part) => part !== undefined)
  // cspell marks the parts of compounds with * and +.
  const bare = word.replace(/^[*+]+|(?<=\p{L})[*+]$/gu, '').trim()
  if (bare === '') return
  if (isForbidden || /^~?!/.test(entry) || replacements) found.forbid[bare] = replacements.split(',')[0]!.trim()
  else found.words.push(bare)
}

async function gather(config: CspellConfig, file: string, found: CspellWords, seen: Set<string>): Promise<void> {
  const beside = (name: string): string =>
    path.resolve(path.dirname(file), name.replace(/^\$\{(?:cwd|workspaceFolder|workspaceRoot)\}/, process.cwd()))
  for (const entry of [config.words, config.userWords, config.ignoreWords].flatMap((list) => list ?? []))
    addEntry(entry, false, found)
  for (const entry of config.flagWords ?? []) addEntry(entry, true, found)
  for (const definition of config.dictionaryDefinitions ?? []) {
    if (config.dictionaries?.includes(`!${definition.name}`)) continue
    await gather(definition, file, found, seen)
    if (!definition.path) continue
    try {
      if (/\.(?:trie|gz)$/.test(definition.path)) throw new Error(`${definition.path} is a compiled dictionary`)
      for (const entry of entriesOf(readListFile(beside(definition.path)).text)) addEntry(entry, false, found)
    } catch (error) {
      found.skipped.push(causeOf(error))
    }
  }
  for (const part of [...(config.overrides ?? []), ...(config.languageSettings ?? [])])
    await gather(part, file, found, seen)
  for (const name of [config.import ?? []].flat()) {
    const imported = beside(name)
    if (!existsSync(imported) || name.includes('node_modules'))
      found.skipped.push(`${name} is not a file of this project`)
    else if (!seen.has(imported)) await gatherFile(imported, found, seen)
  }
}

/** The words of the cspell config in the working folder, if there is one. */
export async function readCspellWords(): Promise<CspellWords | undefined> {
  const named = ['.', '.config', '.vscode'].filter(existsSync).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => configName.test(name))
      .map((name) => path.resolve(folder, name))
  )
  const hasKey = existsSync('package.json') && /"cspell"\s*:\s*\{/.test(decodeText(readFileSync('package.json')).text)
  const [file] = [...named, ...(hasKey ? [path.resolve('package.json')] : [])]
  if (!file) return undefined
  const found: CspellWords = {
    file: displayPath(file),
    words: [],
    forbid: {},
    ignorePatterns: [],
    exclude: [],
    pageLanguages: {},
    skipped: []
  }
  await gatherFile(file, found, new Set())
  return found
}
