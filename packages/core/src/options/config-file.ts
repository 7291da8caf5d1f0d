import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {load} from '../support/assets.ts'
import {decodeText} from '../support/encoding.ts'
import {attempt, causeOf, LangspellError} from '../support/errors.ts'
import {ensure} from '../support/lazy.ts'
import {lineIndex} from '../support/line-index.ts'
import {withLocalImports} from '../support/local-imports.ts'
import {displayPath} from '../support/paths.ts'
import {projectFolders} from './project-folders.ts'
import {isRecord} from './shape-faults.ts'

export const configNames: string[] = ['json', 'js', 'mjs', 'ts'].map((extension) => `langspell.config.${extension}`)

/** The nearest config file in or above a folder, within its package, or else the one at the root of its workspace. */
export function findConfigFile(folder: string): string | undefined {
  const {own, workspace} = projectFolders(folder)
  for (const current of workspace ? [...own, workspace] : own) {
    const has = (name: string): boolean => existsSync(path.join(current, name))
    const [name, ...others] = configNames.filter(has)
    if (others.length > 0)
      throw new LangspellError(`There is more than one config file: ${[name, ...others].join(', ')}. Keep one.`)
    if (name) return path.join(current, name)
  }
  return undefined
}

/** JSON as editors allow it: with comments, trailing commas and no-break spaces. */
export function parseJson(text: string): unknown {
  // The library is loaded only for the files that need it.
  const strict = attempt(() => JSON.parse(text))
  if (strict !== undefined) return strict
  const {parse, printParseErrorCode} = load<typeof import('jsonc-parser')>('jsonc-parser')
  const errors: import('jsonc-parser').ParseError[] = []
  const plainSpaces = text.replace(/"(?:[^"\\\n]|\\.)*"|[^\S\r\n]/g, (match) => (match.length > 1 ? match : ' '))
  const value = parse(plainSpaces, errors, {allowTrailingComma: true})
  if (!errors[0]) return value
  const {line, column} = lineIndex(text)(errors[0].offset)
  const problem = printParseErrorCode(errors[0].error)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase()
  throw new Error(`it is not valid JSON: ${problem} at line ${line}, column ${column}`)
}

/** The text of each file that a config imports, as it was when Node first loaded it. */
const firstTexts = new Map<string, string>()

/** jiti runs TypeScript on Node 20, takes source that we decoded, and keeps no module cache to hide an edit. */
async function evaluate(source: string, filename: string): Promise<unknown> {
  const {createJiti} = await import('jiti')
  const jiti = createJiti(filename, {moduleCache: false, fsCache: false, interopDefault: false})
  const cache = {}
  const run = (text: string, file: string): unknown =>
    jiti.evalModule(text, {filename: file, async: true, forceTranspile: true, cache})
  const [, ...imported] = [...withLocalImports(filename)].map((file) => {
    const text = attempt(() => readFileSync(file, 'utf8')) ?? ''
    return {file, text, isEdited: ensure(firstTexts, file, () => text) !== text}
  })
  // Node never loads a module twice. So after an edit jiti runs them, each before the file that imports it.
  for (const {file, text} of imported.some(({isEdited}) => isEdited) ? imported.reverse() : []) {
    delete createRequire(filename).cache[file]
    if (/\.m?js$/.test(file) && text) await run(text, file)
  }
  const exports = (await run(source, filename)) as Record<string, unknown>
  if (exports?.__esModule && !('default' in exports)) throw new Error('it has no default export')
  return exports?.__esModule ? exports.default : exports
}

/** Spaces around a name or a value are never meant, except in a regular expression or a plugin's options. */
function trimmed(value: unknown): unknown {
  if (typeof value === 'string') return value.trim()
  if (Array.isArray(value)) return value.map(trimmed)
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [
      name.trim(),
      /^(?:ignorePatterns|rehypePlugins)$/.test(name.trim()) ? each : trimmed(each)
    ])
  )
}

export async function readConfigFile(file: string): Promise<unknown> {
  try {
    const {text} = decodeText(readFileSync(file))
    return trimmed(/\.[cm]?[jt]s$/.test(file) ? await evaluate(text, file) : parseJson(text))
  } catch (error) {
    throw new LangspellError(`Cannot read the config file ${displayPath(file)}: ${causeOf(error)}`)
  }
}
