import {nearestName} from '../support/edit-distance.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {canonicalize} from '../tags/canonical.ts'
import {isRange} from '../tags/match.ts'
import {suggestTag} from '../tags/names.ts'
import {compilePattern} from './patterns.ts'
import {ruleNames} from './rule-levels.ts'
import {type Config, type Options, optionsSchema} from './schema.ts'
import {trySelector} from './selectors.ts'
import {didYouMean, type Fault, isRecord, pathTo, shapeFaults} from './shape-faults.ts'

type ValueTest = (value: string) => string | undefined

export function tagProblem(value: string): string | undefined {
  return canonicalize(value)
    ? undefined
    : `${JSON.stringify(value)} is not a language tag${didYouMean(suggestTag(value))}`
}

function mustNotThrow(kind: string, attempt: (value: string) => unknown): ValueTest {
  return (value) => {
    try {
      attempt(value)
      return undefined
    } catch (error) {
      return `is not a usable ${kind}: ${causeOf(error)}`
    }
  }
}

/** The message does not quote the address, which may hold a secret. */
function serverProblem(value: string): string | undefined {
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) return 'must be an address, as in http://localhost:8081'
  return /^[^/]*\/\/[^/]*@|[?#]/.test(value)
    ? 'must have no login and no query. An account goes in LANGSPELL_GRAMMAR_USERNAME and LANGSPELL_GRAMMAR_API_KEY'
    : undefined
}

/** Faults in what the strings mean, which no shape can tell. */
function meaningFaults(config: Record<string, unknown>, aliases: string[]): Fault[] {
  const isAlias = (value: string): boolean => aliases.some((alias) => alias.toLowerCase() === value.toLowerCase())
  const tag: ValueTest = (value) => (isAlias(value) ? undefined : tagProblem(value))
  const selector = mustNotThrow('selector', trySelector)
  const tests: Partial<Record<keyof Config, ValueTest>> = {
    defaultLanguage: tag,
    pageLanguages: tag,
    ignoreLanguages: (value) => (isRange(value) ? undefined : tag(value)),
    aliases: tagProblem,
    allowedOrigins: (value) =>
      /^https?:\/\/[\w.[\]:-]+\/?$/i.test(value) && URL.canParse(value)
        ? undefined
        : 'must be a scheme and a host, as in https://dev.example.com',
    grammar: serverProblem,
    ignoreSelectors: selector,
    checkSelectors: selector,
    ignorePatterns: mustNotThrow('regular expression', compilePattern)
  }
  return Object.entries(tests).flatMap(([name, test]) => {
    const value = config[name]
    const children: [string | number, unknown][] = Array.isArray(value)
      ? [...value.entries()]
      : isRecord(value)
        ? Object.entries(value)
        : []
    return [[name, value] as const, ...children.map(([key, child]) => [pathTo(name, key), child] as const)].flatMap(
      ([path, each]) => {
        const problem = typeof each === 'string' && each !== '' && test(each)
        return problem ? [{path, problem}] : []
      }
    )
  })
}

function ruleFaults({rules}: Record<string, unknown>): Fault[] {
  return Object.keys(isRecord(rules) ? rules : {})
    .filter((name) => !ruleNames.includes(name) && !/^(?:plugin|grammar)\/./.test(name))
    .map((name) => {
      const meant = ruleNames.find((each) => each.endsWith(`/${name}`)) ?? nearestName(name, ruleNames)
      return {path: pathTo('rules', name), problem: `is no rule or kind${didYouMean(meant)}`}
    })
}

/** Options, and the name by which a message calls the place they came from. */
export interface Layer {
  origin: string
  values: unknown
}

/** Throws one error that lists every fault of every layer. */
export function validateLayers(layers: Layer[]): void {
  const aliases = layers.flatMap(({values}) =>
    isRecord(values) && isRecord(values.aliases) ? Object.keys(values.aliases) : []
  )
  const messages = layers.flatMap(({origin, values}) => {
    const faults = [
      ...shapeFaults(optionsSchema, values),
      ...(isRecord(values) ? [...meaningFaults(values, aliases), ...ruleFaults(values)] : [])
    ]
    const lines = faults.map(({path, problem}) => `  ${path || 'the whole'}: ${problem}`)
    return lines.length > 0 ? [`Bad options in ${origin}:`, ...lines] : []
  })
  if (messages.length > 0) throw new LangspellError(messages.join('\n'))
}

/** Splits inline options into the choice of config file and the rest. */
export function splitOptions(options: Options): {config: Options['config']; inline: Config} {
  if (!isRecord(options)) return {config: undefined, inline: options}
  const {config, ...inline} = options as Options
  if (config !== undefined && config !== false && typeof config !== 'string') {
    throw new LangspellError('Bad options:\n  config: must be the path of a file, or false')
  }
  return {config, inline}
}
