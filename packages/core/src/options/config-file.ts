import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeText} from '../support/encoding.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {lineIndex} from '../support/line-index.ts'
import {ancestorsOf, displayPath} from '../support/paths.ts'
import {isRecord} from './shape-faults.ts'

export const configNames: string[] = ['json', 'js', 'mjs', 'ts'].map((extension) => `langspell.config.${extension}`)

/** The nearest config file in or above a folder, without leaving its package or repository. */
export function findConfigFile(folder: string): string | undefined {
  for (const current of ancestorsOf(folder)) {
    const has = (name: string): boolean => existsSync(path.join(current, name))
    const [name, ...others] = configNames.filter(has)
    if (others.length > 0)
      throw new LangspellError(`There is more than one config file: ${[name, ...others].join(', ')}. Keep one.`)
    if (name) return path.join(current, name)
    if (has('package.json') || has('.git')) break
  }
  return undefined
}

/** Blanks what editors allow in JSON and `JSON.parse` does not: comments, trailing commas and no-break spaces. */
function strictJson(text: string): string {
  const blank = (match: string): string => (match.startsWith('"') ? match : match.replace(/[^\n]/g, ' '))
  return text
    .replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|[^\S\n]/g, blank)
    .replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[\]}])/g, blank)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(strictJson(text))
  } catch (error) {
    const message = causeOf(error).replace(/at position (\d+).*/, (_, offset: string) => {
      const {line, column} = lineIndex(text)(Number(offset))
      return `at line ${line}, column ${column}`
    })
    throw new Error(message)
  }
}

/** jiti runs TypeScript on Node 20, takes source that we decoded, and keeps no module cache to hide an edit. */
async function evaluate(source: string, filename: string): Promise<unknown> {
  const {createJiti} = await import('jiti')
  const jiti = createJiti(filename, {moduleCache: false, fsCache: false, interopDefault: false})
  const exports = (await jiti.evalModule(source, {filename, async: true, forceTranspile: true})) as Record<
    string,
    unknown
  >
  if (exports?.__esModule && !('default' in exports)) throw new Error('it has no default export')
  return exports?.__esModule ? exports.default : exports
}

/** Spaces around a name or a value are never meant, except in a regular expression. */
function trimmed(value: unknown): unknown {
  if (typeof value === 'string') return value.trim()
  if (Array.isArray(value)) return value.map(trimmed)
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name.trim(), name.trim() === 'ignorePatterns' ? each : trimmed(each)])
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
