import type {Element, Root} from 'hast'
import type {Pluggable} from 'unified'
import * as v from 'valibot'
import {levels} from './rule-levels.ts'

/** `true` checks the element's text, `false` skips it with all that is inside, and `undefined` leaves it to the rules. */
export type ShouldCheck = (node: Element, ancestors: (Root | Element)[]) => boolean | undefined | null

/** A unified plugin, or the name of a module that has one as its default export, alone or with its options. */
export type RehypePlugin = Pluggable | string | [module: string, ...options: unknown[]]

export const formats = ['text', 'json', 'github', 'sarif', 'junit', 'html'] as const
export const failLevels = ['never', 'typo', 'any'] as const

const text = v.pipe(v.string(), v.nonEmpty('must not be empty'))
const texts = v.optional(v.array(text))
const textMap = v.optional(v.record(v.string(), text))
const flag = v.optional(v.boolean())
const textsOrOff = v.optional(v.union([text, v.array(text), v.literal(false)]))
const limit = v.optional(
  v.pipe(
    v.number(),
    v.integer('must be a whole number'),
    v.minValue(1, 'must be 1 or more'),
    v.maxValue(1_000_000, 'must be 1000000 or less')
  )
)
const format = v.picklist(formats)

export const optionsSchema = v.object({
  /** Points an editor at the JSON Schema of this file. */
  $schema: v.optional(v.string()),
  /** The language of text that nothing else gives one. Without it, such text is reported as unchecked. */
  defaultLanguage: v.optional(text),
  /** Glob to language tag, for pages that declare none. The first glob that matches wins. @default {} */
  pageLanguages: textMap,
  /** Language ranges to leave unchecked: `fr` covers `fr-CA`. @default [] */
  ignoreLanguages: texts,
  /** A site's own language codes, each with the tag it stands for. @default {} */
  aliases: textMap,
  /** The spelling for bare `en` and for regions with no dictionary. `consistent` takes the one that the site mostly uses. Without it, all four pass. */
  english: v.optional(v.picklist(['en-US', 'en-GB', 'en-CA', 'en-AU', 'consistent'])),
  /** Plain lists or Hunspell `.dic` files that replace or supply the dictionary of the tag in their name. @default [] */
  dictionaries: texts,
  /** The folder of word lists. @default '.spelling' */
  correctionsDir: v.optional(text),
  /** Words and phrases that are right in every language. @default [] */
  words: texts,
  /** Words and phrases to report, each with its replacement. @default {} */
  forbid: v.optional(v.record(text, v.string())),
  /** A rule, or `rule/kind`, to its level. An `error` fails at `failOn: 'typo'`, and a `warn` only at `'any'`. @default {} */
  rules: v.optional(v.record(v.string(), v.optional(v.picklist(levels)))),
  /** Kinds of text and of slip to check. */
  check: v.optional(
    v.object({
      /** Words in capitals, such as `NASA`. @default false */
      upperCase: flag,
      /** Words with digits, such as `utf8`. @default false */
      withDigits: flag,
      /** Words with a capital inside, such as `iPhone`. @default false */
      mixedCase: flag,
      /** Alt text, titles, placeholders, labels, button values, and meta descriptions and titles. @default false */
      attributes: flag,
      /** Slips that only their sentence shows, such as a doubled word. @default true */
      context: flag
    })
  ),
  /** CSS selectors of elements to skip with their contents. @default [] */
  ignoreSelectors: texts,
  /** CSS selectors of elements to check although they are, or are inside, a skipped one. @default [] */
  checkSelectors: texts,
  /** Has the last word on each element. With it, pages are not cached and no workers are used. */
  shouldCheck: v.optional(v.custom<ShouldCheck>((value) => typeof value === 'function', 'must be a function')),
  /** unified plugins to run on each page before it is checked. Their messages are reported. Name each by its module to keep the cache and the workers. */
  rehypePlugins: v.optional(
    v.custom<RehypePlugin[]>(
      (value) =>
        Array.isArray(value) && value.every((each) => each && /^(?:function|object|string)$/.test(typeof each)),
      'must be a list of plugins'
    )
  ),
  /** Regular expressions for text that is not words. A string may be written `/pattern/flags`. @default [] */
  ignorePatterns: v.optional(v.array(v.union([text, v.instance(RegExp)]))),
  /** Globs of the pages to check, relative to the folder checked. Without it, every page is. */
  include: texts,
  /** Globs of pages to leave out. @default [] */
  exclude: texts,
  /** Globs of translation files to check, from the config's folder, or `false`. @default those in the usual folders if a Vite build's pages are shells, else none */
  translations: textsOrOff,
  /** Globs of JSX, Vue and Svelte files to check, from the config's folder, or `false`. @default those that are bundled if a Vite build's pages are shells, else none */
  components: textsOrOff,
  /** A commit or branch. Only findings that are new since the merge base with it are reported. */
  since: v.optional(text),
  /** The limits on reading a running site. */
  crawl: v.optional(
    v.object({
      /** The most addresses to ask for. @default 2000 */
      maxPages: limit,
      /** The seconds after which no more are asked for. @default 600 */
      maxSeconds: limit,
      /** The seconds that one page may take. @default 30 */
      timeout: limit
    })
  ),
  /** Checks grammar too, by sending the checked prose to a LanguageTool server. */
  grammar: v.optional(
    v.object({
      /** The server's address, such as `http://localhost:8081`. Without it, nothing is sent. */
      server: v.optional(text),
      /** The ids of the server's rules or categories to leave out. @default [] */
      disable: texts,
      /** The ids of rules or categories to report, although they are left out by default. @default [] */
      enable: texts,
      /** The seconds that one request may take. @default 45 */
      timeout: limit
    })
  ),
  /** `auto` uses nspell for English and Hunspell for the rest. @default 'auto' */
  engine: v.optional(v.picklist(['auto', 'nspell', 'hunspell'])),
  /** The file of accepted findings, or `false` to ignore it. @default 'langspell-baseline.txt' */
  baseline: v.optional(v.union([text, v.boolean()])),
  /** The cache folder, or `false` for none. @default 'node_modules/.cache/langspell' */
  cache: v.optional(v.union([text, v.boolean()])),
  /** What fails a run. @default 'typo' in the command, 'never' elsewhere */
  failOn: v.optional(v.picklist(failLevels)),
  /** Folders to search for the source line of each finding, or `false` for none. @default the project */
  source: textsOrOff,
  /** List each unknown word in reports, in place of a summary. @default false */
  showUnknown: flag,
  /** Print every finding in the terminal, in place of the surest hundred lines. @default false */
  showAll: flag,
  /** Find suggestions for every unknown word too. @default false */
  suggestUnknown: flag,
  /** The reports to write: a format, or a format and its file. @default ['text'], and 'github' in GitHub Actions */
  reporters: v.optional(v.array(v.union([format, v.object({format, file: v.optional(text)})]))),
  /** Show findings on the page in dev servers. @default true */
  overlay: flag,
  /** The addresses at which a proxy serves the dev server, such as `https://dev.example.com`. @default [] */
  allowedOrigins: texts,
  /** Worker threads beside the main one. `auto` starts them for large sites only. @default 'auto' */
  workers: v.optional(
    v.union([
      v.literal('auto'),
      v.pipe(
        v.number(),
        v.integer('must be a whole number'),
        v.minValue(0, 'must be 0 or more'),
        v.maxValue(64, 'must be 64 or less')
      )
    ])
  )
})

/** What `langspell.config.*` holds. */
export type Config = v.InferInput<typeof optionsSchema>

/** What an adapter, the rehype plugin and the site checker take. These win over the config file. */
export type Options = Config & {
  /** The config file, or `false` for none. @default the nearest `langspell.config.{json,js,mjs,ts}` */
  config?: string | false
}

export type Format = (typeof formats)[number]
export type FailOn = (typeof failLevels)[number]

/** Gives a config file written in JavaScript or TypeScript its types. */
export function defineConfig(config: Config): Config {
  return config
}
