import {existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {entriesOf, readListFile} from '../languages/lists/list-file.ts'
import {readConfigFile} from '../options/config-file.ts'
import {decodeText} from '../support/encoding.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {displayPath} from '../support/paths.ts'

/** What a cspell config says about words. */
export interface CspellWords {
  file: string
  words: string[]
  forbid: Record<string, string>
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
  overrides?: CspellConfig[]
  languageSettings?: CspellConfig[]
}

const configName = /^\.?cspell(?:\.config)?\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/i

async function readConfig(file: string): Promise<CspellConfig> {
  if (!/\.(?:ya?ml|toml)$/i.test(file)) {
    const config = (await readConfigFile(file)) as CspellConfig & {cspell?: CspellConfig}
    return (path.basename(file) === 'package.json' ? config.cspell : config) ?? {}
  }
  const parse: (text: string) => unknown = /\.toml$/i.test(file)
    ? await import('toml-eslint-parser').then(
        ({getStaticTOMLValue, parseTOML}) =>
          (text: string) =>
            getStaticTOMLValue(parseTOML(text))
      )
    : (await import('yaml')).parse
  try {
    return (parse(decodeText(readFileSync(file)).text) ?? {}) as CspellConfig
  } catch (error) {
    throw new LangspellError(`Cannot read the config file ${displayPath(file)}: ${causeOf(error)}`)
  }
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
    else if (!seen.has(imported)) await gather(await readConfig(imported), imported, found, seen.add(imported))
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
  const found: CspellWords = {file: displayPath(file), words: [], forbid: {}, skipped: []}
  await gather(await readConfig(file), file, found, new Set([file]))
  return found
}
